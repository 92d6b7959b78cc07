// The driver waits without end for a server that is connected but silent, and so would a Save.
import type { Client, InArgs, InStatement, ResultSet } from "@libsql/client";

const seconds = 30;

/** Has a `code` like the driver's errors. `instanceof` fails, as each route has its own bundle. */
function noAnswer(): Error {
  const error = new Error(`The database did not answer within ${seconds} seconds.`);
  return Object.assign(error, { code: "NO_ANSWER" });
}

/** Stops waiting at the deadline. The work goes on, so a write may still be stored later. */
export function inTime<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(noAnswer()), seconds * 1000);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Gives each of the client's queries and batches the deadline. */
export function withDeadline(client: Client): Client {
  const execute: (sql: InStatement, args?: InArgs) => Promise<ResultSet> =
    client.execute.bind(client);
  const batch = client.batch.bind(client);
  client.execute = (sql: InStatement, args?: InArgs) => inTime(execute(sql, args));
  client.batch = (...call) => inTime(batch(...call));
  return client;
}
