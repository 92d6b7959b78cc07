// @vitest-environment jsdom
import { expect, test } from "vitest";
import { isSecretElement, isSecretName, isTokenName, Secrets } from "./secrets";

const words = (text) => text.trim().split(/\s+/);

test.each(
  words(`password passwordHash confirm_password PASSWORD user[passphrase] pwd data.apiKey APIKey
  apikey stripeKey key client-secret secretAnswer accessToken token otp pin cardNumber card.number
  credit_card cvv IBAN bankAccount account_number routingNumber ssn nationalId passportNumber
  newpassword confirmpassword oldpasswordHash securityCode`),
)("%s is secret", (name) => expect(isSecretName(name)).toBe(true));

test.each(
  words(`title keywords keyPoints monkey turkey secretary maxTokens tokenName shipping pinned
  compass cardTitle postcard accountName passenger lesson rows.0.key rows[1].key`),
)("%s is not", (name) => expect(isSecretName(name)).toBe(false));

test.each([
  ["cf-turnstile-response", true],
  ["g-recaptcha-response", true],
  ["csrfmiddlewaretoken", true],
  ["_token", true],
  ["authenticity_token", true],
  ["formNonce", true],
  ["typeAnnonce", false],
  ["tokenCount", false],
])("%s is a token that a script renews: %s", (name, isToken) => {
  expect(isTokenName(name)).toBe(isToken);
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

test("the app has the last word, and a choice is not secret for its name", () => {
  const secrets = new Secrets({ exclude: () => ["rows[0].note"], include: () => ["projectKey"] });
  expect(secrets.has("rows.0.note")).toBe(true);
  expect(secrets.has("projectKey")).toBe(false);
  expect(secrets.has("requirePassword")).toBe(true);
  expect(secrets.has("requirePassword", true)).toBe(false);
});
