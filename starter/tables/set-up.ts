import { rmSync } from 'node:fs'
import { npmRun } from '../story/scratch.ts'
import { installLibreOffice } from './libre-office.ts'
import { spreadsheetsProject } from './project.ts'

export default function setUp(): () => void {
  installLibreOffice()
  const { project, scratch } = spreadsheetsProject()
  npmRun(project, 'check')
  npmRun(project, 'test:unit', 'tickets comments-dialog customers-dialog')
  process.env.BACK_ENDS_PROJECT = project
  return () => rmSync(scratch, { recursive: true })
}
