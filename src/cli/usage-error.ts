import { UserError } from '../problems/problems.js'

/** A fault in the command line itself. */
export class UsageError extends UserError {}
