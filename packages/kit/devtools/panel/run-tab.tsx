import { type ReactNode, type SubmitEvent, useState } from 'react'
import { toAppError } from '#core'
import { type AnyUseCase, inputSchemaOf } from '../catalogue'
import { createConsole, type RunResult } from '../console'
import type { Host } from '../host'
import { Button, Field, Select } from '../parts'
import { inputFrom, InputFields } from './input-fields'
import { Json } from './json'

export function RunTab({ host, useCases }: { host: Host; useCases: readonly AnyUseCase[] }): ReactNode {
  const [index, setIndex] = useState(0)
  const useCase = useCases[index]

  return (
    <div className="grid gap-4">
      <Field label="Use case" hint={useCase?.description}>
        <Select onChange={(event) => setIndex(event.target.selectedIndex)}>
          {useCases.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </Select>
      </Field>
      {useCase && <Runner key={useCase.name} host={host} useCase={useCase} />}
    </div>
  )
}

function Runner({ host, useCase }: { host: Host; useCase: AnyUseCase }): ReactNode {
  const [result, setResult] = useState<RunResult | 'running'>()
  const schema = inputSchemaOf(useCase)

  async function run(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault()
    if (result === 'running') return
    try {
      const input = useCase.input && inputFrom(new FormData(event.currentTarget), schema)
      setResult('running')
      setResult(await createConsole(host).run(useCase.name, input))
    } catch (error) {
      setResult({ status: 'failed', error: { kind: 'invalid', message: toAppError(error).message } })
    }
  }

  return (
    <form noValidate className="grid gap-4" onSubmit={(event) => void run(event)}>
      <InputFields schema={schema} />
      <Button type="submit" aria-busy={result === 'running'} className="w-fit">
        Run
      </Button>
      <div role="status" aria-label="Result">
        {typeof result === 'object' && <Json value={result} />}
      </div>
    </form>
  )
}
