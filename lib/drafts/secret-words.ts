// Secrets, as their names and their texts give them away.
import { wordsOfName } from "@/lib/fields";

const secretWords = [
  "\\S*(passwords?|passwort|kennwort|wachtwoord)|pass ?(word|phrase|code)s?|passwd|pwd",
  "mot de passe|contraseña|contrasena|senha|hasło|haslo|lösenord|şifre|parola|пароль",
  "secrets?|t?otp|(pin|security) code|(api|access|private) ?(keys?|schlüssel)|(api|access|auth) ?token",
  "(card|cc) ?(number|num|no)|(credit|debit) ?card|cv[cv]|csc|(kredit)?kartennummer",
  "iban|bank ?account|(account|routing) ?(number|no)|sort code",
  "ssn|social security|national (id|insurance)|passport (number|no)|tax id",
];
/** As the last word only: `stripeKey` is a key, and `keyPoints` is none. */
const lastWords = "key|token|pin|authorization|cookie|credentials?";
/** These scripts put no space around a word. */
const unspaced = "密码|密碼|パスワード|비밀번호";
const secretName = new RegExp(`(^| )((${secretWords.join("|")})( |$)|(${lastWords})$)|${unspaced}`);

export const isSecretName = (name: string): boolean => secretName.test(wordsOfName(name));

/** A sentence that mentions a password does not ask for one, and "Key" alone heads a column of names. */
export function isSecretLabel(label: string): boolean {
  const words = wordsOfName(label.replace(/\(.*\)/, ""));
  return label.split(" ").length <= 5 && words !== "key" && secretName.test(words);
}

/** A key, and tokens that say what they are. */
const secretTexts = [
  /-----BEGIN [A-Z ]*PRIVATE KEY[\s\S]*?(-----END[A-Z ]*-----|$)/g,
  /\b(Bearer [\w.~+/=-]{8,}|(sk[-_]|gh[pousr]_|github_pat_|xox[a-z]-|AKIA|AIza|eyJ)(?=[\w.-]*\d)[\w.-]{16,})/g,
];
/** An address, as far as its password or a webhook's secret end. Looking behind would be far slower. */
const passwords = /(:\/\/[^\s/:@]{0,99}:)[^\s/@]+(?=@)/g;
const webhooks = /(https:\/\/\S{0,99}hooks?\b\S{0,99}?\/)(?=[\w-]*\d)[\w-]{20,}[\w/@-]*/g;
/** A run of digits and letters of both cases that is no word. Prose may well have such an id in a link. */
const randomRun = /(?=[a-zA-Z]*\d)(?=[a-z\d]*[A-Z])(?=[A-Z\d]*[a-z])[a-zA-Z\d]{24}/;
const cardNumbers = /\b[2-6]\d{3}([ -]?\d){11,12}\b/g;
const ibans = /\b[A-Z]{2}\d\d( ?[A-Z\d]{4}){2,7}( ?[A-Z\d]{1,3})?\b/g;

function hasLuhnDigit(number: string): boolean {
  const digits = [...number.replace(/\D/g, "")].reverse();
  const weighted = digits.map((digit, at) => Number(digit) * (1 + (at % 2)));
  return weighted.reduce((sum, digit) => sum + (digit > 9 ? digit - 9 : digit), 0) % 10 === 0;
}

function hasIbanDigits(iban: string): boolean {
  const moved = iban.replaceAll(" ", "").replace(/^(.{4})(.*)/, "$2$1");
  const digits = moved.replace(/[A-Z]/g, (letter) => String(Number.parseInt(letter, 36)));
  return [...digits].reduce((rest, digit) => (rest * 10 + Number(digit)) % 97, 0) === 1;
}

/** A text without the secrets in it. None if it is one word, and that is or has a secret. */
export function withoutSecrets(text: string, isTyped: boolean): string | undefined {
  const gap = "•••";
  const rest = secretTexts
    .reduce((left, secret) => left.replace(secret, gap), text)
    .replace(passwords, `$1${gap}`)
    .replace(webhooks, `$1${gap}`)
    .replace(cardNumbers, (number) => (hasLuhnDigit(number) ? gap : number))
    .replace(ibans, (iban) => (hasIbanDigits(iban) ? gap : iban));
  const isOneWord = rest.length < 2000 && !/[\s<]/.test(rest.trim());
  return isOneWord && (rest !== text || (isTyped && randomRun.test(text))) ? undefined : rest;
}
