/** A mistake of the user's, which is reported without a stack trace. */
export class UsageError extends Error {}
