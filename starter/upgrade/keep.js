// Before the work on a new release begins: `node starter/upgrade/keep.js <the last release's commit>`.
import { keepRelease } from './releases.js'

console.log(
  `Kept ${keepRelease(process.argv[2] ?? 'HEAD')}. Now raise version and starterRelease in package.json, and version in the kit's.`,
)
