// Two users work on the same tickets at once, each behind a bad network. A seed decides what they do and what
// goes wrong; the order in which the two meet is left to the machine. For more: SEEDS=500, and FIRST_SEED.
import type { Page } from '@playwright/test'
import { expect } from '../../../e2e/support/fixtures.ts'
import { signInOnServer } from '../../../e2e/support/sign-in.ts'
import { type BadNetwork, badNetwork, randomFrom } from './bad-network.ts'
import { button, type Colleague, field, notices, question, test } from './desk.ts'
import { type Attempt, type History, outcomeOf, untruthsIn } from './ledger.ts'

interface Desk {
  readonly user: string
  readonly page: Page
  readonly network: BadNetwork
  readonly random: () => number
  readonly history: History
  readonly attempts: Attempt[]
  readonly colleague: Colleague
  /** Waits until the other user has come as far. */
  readonly meet: () => Promise<void>
}

const labels = { title: 'Title', body: 'Body' }

/** Presses a button, and notes all that the app then says. */
async function press(desk: Desk, name: string, attempt: Omit<Attempt, 'user' | 'said' | 'from' | 'to'>) {
  const { user, page, history } = desk
  const from = history.length - 1
  await button(page, name).click()
  if (attempt.kind === 'create' && (await question(page).isVisible())) {
    await button(page, 'Send again').click()
  }

  const form = page.locator('form:not(:has([aria-busy="true"]))').getByRole('alert')
  const words =
    attempt.kind === 'delete' ? notices(page).locator('> *') : form.or(notices(page).getByText(/^Ticket /))
  await expect(words.first()).toBeVisible({ timeout: 20_000 })
  const said = (await words.allTextContents()).join(' ')
  desk.attempts.push({ ...attempt, seen: [...attempt.seen], user, said, from, to: history.length - 1 })
  return said
}

async function leave(page: Page) {
  await button(page, 'Cancel').click()
  await expect(question(page).or(page.locator('body:not(:has(dialog))'))).toBeVisible()
  if (await question(page).isVisible()) await button(page, 'Leave').click()
}

async function edit(desk: Desk, id: string, text: string) {
  const { page, random } = desk
  const seen = await Promise.all(Object.values(labels).map((label) => field(page, label).inputValue()))
  const names = ([['title'], ['title'], ['body'], ['title', 'body']] as const)[Math.floor(random() * 4)]!
  async function type(value: string) {
    for (const name of names) await field(page, labels[name]).fill(`${value} ${name}`)
    return Object.fromEntries(names.map((name) => [name, `${value} ${name}`]))
  }

  let values = await type(text)
  for (let tries = 1; tries <= 4; tries++) {
    seen.push(...Object.values(values))
    const said = await press(desk, 'Save', { kind: 'edit', id, values, seen })
    if (outcomeOf(said) === 'done') return
    seen.push(...[...said.matchAll(/“(.*?)”/g)].map(([, value]) => value!))

    if (said.includes('Use their values') && random() < 0.4) {
      await button(page, 'Use their values').click()
      break
    }
    if (said.includes('has deleted') || random() < 0.15) break
    if (random() < 0.3) values = await type(`${text} try ${tries}`)
  }
  await leave(page)
}

async function create(desk: Desk, text: string) {
  const { page, network, colleague } = desk
  const values = { title: text, body: `${text}\nin two lines` }
  await field(page, 'Title').fill(values.title)
  await field(page, 'Body').fill(values.body)
  if (desk.random() < 0.3) {
    await field(page, 'Attachment').setInputFiles({
      name: 'a.txt',
      mimeType: 'text/plain',
      buffer: Buffer.from('a'),
    })
  }

  for (let tries = 1; tries <= 4; tries++) {
    const said = await press(desk, 'Save', { kind: 'create', values, seen: [] })
    if (outcomeOf(said) === 'done') return
    // Only one who is told that it is not known goes to look. Anyone else simply saves again.
    if (outcomeOf(said) !== 'unknown') continue
    await network.drained()
    if (desk.random() < 0.5 && (await colleague.all('tickets')).some(({ title }) => title === text)) break
  }
  await leave(page)
}

async function work(desk: Desk, plan: readonly string[]) {
  const { user, page, network, random } = desk
  await page.clock.install()
  await page.goto('tickets')
  for (const [round, id] of plan.entries()) {
    const [text, choice] = [`${user} ${round}`, random()]
    const kind = choice < 0.3 ? 'create' : choice < 0.9 ? 'edit' : 'delete'
    await returnToList(desk)

    if (kind === 'create') {
      await button(page, 'New ticket').click()
      await field(page, 'Customer').fill('upland')
      await page.getByRole('option', { name: 'Upland Roasters' }).click()
    }
    // The list may be out of date, as a real one is, and the row may go at any moment.
    const canAct =
      kind === 'create' ||
      (await page
        .locator(`tr:has([href$="/tickets/${id}"])`)
        .getByRole('button', { name: kind === 'edit' ? /^Edit / : /^Delete / })
        .evaluateAll(([found]: HTMLElement[]) => (found?.click(), !!found)))
    await desk.meet()
    if (!canAct) continue

    network.setBad(true)
    if (kind === 'create') await create(desk, text)
    else if (kind === 'edit') await edit(desk, id, text)
    else await press(desk, 'Delete', { kind, id, values: {}, seen: [] })
  }
}

/** With no reload, so that the app keeps all that it believes. */
async function returnToList({ page, network }: Desk) {
  network.setBad(false)
  await expect(page.locator('dialog')).toHaveCount(0)
  // So that the last notice goes.
  await page.clock.fastForward(5000)
  await expect(async () => {
    if (!page.url().endsWith('/tickets')) await page.getByRole('link', { name: 'Tickets' }).first().click()
    await page
      .getByRole('button', { name: /^(Dismiss|Try again)/ })
      .evaluateAll((all: HTMLElement[]) => all.forEach((each) => each.click()))
    expect(await notices(page).locator('> *').count()).toBe(0)
    expect(await page.getByText(/^\d+ tickets?$/).isVisible()).toBe(true)
  }).toPass({ intervals: [100], timeout: 20_000 })
}

function meeting() {
  let waiting: (() => void) | undefined
  return () =>
    new Promise<void>((arrive) => {
      if (!waiting) return void (waiting = arrive)
      for (const go of [waiting, arrive]) go()
      waiting = undefined
    })
}

const first = Number(process.env.FIRST_SEED ?? 1)
// Seeds 1 to 3 meet a conflict. In 5 and 7 a create loses its answer, and could be stored twice.
const count = Number(process.env.SEEDS ?? 7)

for (let seed = first; seed < first + count; seed++) {
  test(
    `two users on a bad network are told only the truth, with seed ${seed}`,
    { tag: ['@remote', '@public'] },
    async ({ browser, site, colleague }, info) => {
      test.slow()
      for (const { id } of (await colleague.all('tickets')).slice(3)) await colleague.remove(`tickets/${id}`)
      const history: History[number][] = [{ tickets: await colleague.all('tickets') }]
      const attempts: Attempt[] = []
      const random = randomFrom(seed)
      const plan = Array.from({ length: 3 }, () => (random() < 0.7 ? '1' : '2'))
      const meet = meeting()

      // One at a time, so that each state of the server has one cause.
      let turn: Promise<unknown> = Promise.resolve()
      const noting = (user: string) => (send: () => Promise<Response>) => {
        const answer = turn
          .then(send)
          .finally(async () => history.push({ user, tickets: await colleague.all('tickets') }))
        turn = answer.catch(() => undefined)
        return answer
      }

      await Promise.all(
        (['admin', 'member'] as const).map(async (user, at) => {
          const [own, luck] = [1, 2].map((part) => randomFrom(seed * 10 + at * 2 + part))
          const network = await badNetwork(site.url, {
            random: luck!,
            passesKeys: seed % 2 === 0,
            around: noting(user),
          })
          const page = await browser.newPage({ baseURL: network.url, reducedMotion: 'reduce' })
          page.setDefaultTimeout(20_000)
          try {
            await signInOnServer(page, user, { access: 'public', signIn: 'cookie' })
            await work({ user, page, network, random: own!, history, attempts, colleague, meet }, plan)
            await network.drained()
          } finally {
            await page.close()
            await network.close()
          }
        }),
      )

      info.annotations.push({
        type: 'outcomes',
        description: attempts.map(({ kind, said }) => `${kind} ${outcomeOf(said)}`).join(),
      })
      expect(attempts).not.toEqual([])
      expect(untruthsIn(attempts, history)).toEqual([])
    },
  )
}
