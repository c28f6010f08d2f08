import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import type { Api } from '@clean-react-starter/kit/tools/generate/api/description.ts'
import { originIn } from '@clean-react-starter/kit/tools/generate/api/feature/plan.ts'
import { offersIn, type Wanted, wantedBy } from '@clean-react-starter/kit/tools/generate/api/report.ts'
import { findResources } from '@clean-react-starter/kit/tools/generate/api/resources/find.ts'
import { planFeature } from '@clean-react-starter/kit/tools/generate/plan.ts'
import type { Files } from '@clean-react-starter/kit/tools/generate/render.ts'
import { writeAll } from '@clean-react-starter/kit/tools/generate/write.ts'
import { kitCommandOf, npmRun } from '../story/scratch.ts'

/** What each command that `generate -- api` prints asks for, in that order. */
export function offeredBy(project: string, api: Api): Wanted[] {
  return offersIn(project, api, findResources(api).resources).map((offer) => wantedBy(api, offer))
}

/** Writes a feature into a project as the command does, but with no formatting, and without starting Node again. */
export function writeFeature(project: string, api: Api, wanted: Wanted): { files: Files; remarks: string } {
  const origin = originIn(project, api, wanted)
  const files = planFeature(project, wanted.name, origin, wanted.parent, wanted.id)
  writeAll(new Map([...files].map(([file, code]) => [join(project, file), code])))
  return { files, remarks: origin.remarks.join('\n') }
}

/** Formats what `writeFeature` has written, as the command would have, and runs the project's `check`. */
export function checkAfterFormatting(project: string): void {
  execFileSync(process.execPath, [kitCommandOf(project), 'run', 'oxfmt'], { cwd: project })
  npmRun(project, 'check')
}
