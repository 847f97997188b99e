/** A statement that SQL Server Compact would refuse. The game gets the message. */
export class SqlError extends Error {}

/** A statement that passed one of our limits. */
export class SqlLimit extends Error {}
