/** What the spec says of an operation. A trait that is left out is false. */
export interface Operation {
  method: string
  path: string
  sendsToken?: boolean
  /** Whether a request that may have been carried out can be sent again. */
  isIdempotent?: boolean
  /** Without a body, the input that is not in the path goes into the query. */
  takesBody?: boolean
  /** Whether it may want the proof of a recent `reauthenticate`. */
  takesProof?: boolean
  givesNoContent?: boolean
  /** What success does to the caller's session. After `changes`, its claims are out of date. */
  session?: 'starts' | 'changes' | 'ends'
}
