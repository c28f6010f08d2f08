import { service } from '../../di/service'
import type { Middleware } from '../chain'
import { AppError } from '../errors'
import { check, summarize } from '../schema'

/** Parses the input with the use case's `input`, and passes on what the schema gives. */
export const validateMiddleware = service({
  name: 'middleware.validate',
  lifetime: 'singleton',
  create: (): Middleware => async (call, next) => {
    if (!call.useCase.input) return next(call)
    const result = await check(call.useCase.input, call.input)
    if (result.fields) {
      throw new AppError('invalid', { message: summarize(result.fields), fields: result.fields })
    }
    return next({ ...call, input: result.value })
  },
})
