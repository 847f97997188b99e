/**
 * An exception that RAGS itself would throw. Play catches these where RAGS does; any other exception is our bug
 * and is never shown as the game's. Games throw them in tight loops, so they carry no stack trace.
 */
export class RagsError {
  constructor(readonly message: string) {}
}
