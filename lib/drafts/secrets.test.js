// @vitest-environment jsdom
import { expect, test } from "vitest";
import { isSecretLabel, isSecretName, withoutSecrets } from "./secret-words";
import { isSecretElement, Secrets } from "./secrets";

const words = (text) => text.trim().split(/\s+/);

test.each(
  words(`password passwordHash confirm_password PASSWORD user[passphrase] pwd data.apiKey APIKey
  apikey stripeKey key client-secret secretAnswer accessToken token otp pin cardNumber card.number
  credit_card cvv IBAN bankAccount account_number routingNumber ssn nationalId passportNumber
  newpassword confirmpassword oldpasswordHash securityCode kennwort neuesPasswort motDePasse
  contraseña пароль 新密码`),
)("the name %s is secret", (name) => expect(isSecretName(name)).toBe(true));

test.each(
  words(`title keywords keyPoints monkey turkey secretary maxTokens tokenName shipping pinned
  compass cardTitle postcard accountName passenger lesson`),
)("the name %s is not", (name) => expect(isSecretName(name)).toBe(false));

test.each([
  ["API key", true],
  ["API key (optional)", true],
  ["Mot de passe", true],
  ["Tell us why you could not reset your password", false],
])("the label “%s” is secret: %s", (label, isSecret) => {
  expect(isSecretLabel(label)).toBe(isSecret);
});

test.each([
  ['<input type="PASSWORD">', true],
  ['<input autocomplete="New-Password">', true],
  ['<input autocomplete="billing CC-NUMBER">', true],
  ['<input autocomplete="one-time-code">', true],
  ['<text-field type="password">', true],
  ['<input autocomplete="cc-name">', false],
])("%s is secret: %s", (html, isSecret) => {
  document.body.innerHTML = html;
  expect(isSecretElement(document.body.firstChild)).toBe(isSecret);
});

test.each([
  ["Use -----BEGIN RSA PRIVATE KEY-----\nMIIE\n-----END RSA PRIVATE KEY----- now", "Use ••• now"],
  ["-----BEGIN PRIVATE KEY-----\nhalf pasted", undefined],
  ["postgres://app:hunter2@db.example/main", undefined],
  [
    "It is at postgres://app:hunter2@db.example/main",
    "It is at postgres://app:•••@db.example/main",
  ],
  ["https://hooks.example.com/services/T01/B02/abcdefghij0123456789abcd", undefined],
  [
    "Post to https://x.test/webhooks/12345678901234567890/abcdefghij0123456789abcd, please",
    "Post to https://x.test/webhooks/•••, please",
  ],
  ["Pay with 4242 4242 4242 4242 today", "Pay with ••• today"],
  ["Send it to DE89 3704 0044 0532 0130 00 today", "Send it to ••• today"],
  ["Bearer abc.def.ghi", undefined],
])("of %j, storage gets %j", (text, kept) => expect(withoutSecrets(text, true)).toBe(kept));

test.each([
  "Order 4242 4242 4242 4241 has shipped",
  "https://example.com/articles/how-to-write-a-very-long-slug-in-2027",
  "mailto:ada@example.com",
  "3f2504e0-4f89-41d3-9a0c-0305e82c3301",
  "Donaudampfschifffahrtsgesellschaftskapitän",
])("%j is kept whole", (text) => expect(withoutSecrets(text, true)).toBe(text));

function isKept(path, options = {}, fields = {}) {
  const secrets = new Secrets(() => options);
  const edit = { name: path, by: "typing" };
  return secrets.without("text", path, edit, new Map(Object.entries(fields))) === "text";
}

test.each([
  ["note", "note", false],
  ["note", "rows.3.note", false],
  ["note", "rows[3][note]", false],
  ["note", "footnote", true],
  ["rows.*.note", "rows.12.note", false],
  ["rows.*.note", "other.12.note", true],
  ["rows[0].note", "rows.0.note", false],
])("with %s excluded, %s is kept: %s", (pattern, path, expected) => {
  expect(isKept(path, { exclude: [pattern] })).toBe(expected);
});

test("`include` overrules the name", () => {
  expect([isKept("projectKey"), isKept("projectKey", { include: ["projectKey"] })]).toEqual([
    false,
    true,
  ]);
});

test("in a list of names and values, the name beside a value counts", () => {
  const headers = [{ key: "Accept" }, { key: "Authorization" }];
  const paths = ["headers.0.value", "headers.1.value", "headers.1.key"];
  expect(paths.map((path) => isKept(path, {}, { headers }))).toEqual([true, false, true]);
});
