import { useBlocker } from '@tanstack/react-router'
import { Pin } from 'lucide-react'
import { Select } from 'radix-ui'
import { type ReactNode, useState } from 'react'
import { AppError, events, useService, useUrlText } from '@/core'
import { ask } from '@/core/use-case/middleware/confirm'
import { Button } from '@/ui/button'
import { Dialog } from '@/ui/dialog'
import { Input } from '@/ui/input'
import { Page } from '@/ui/page'

const never = new AbortController().signal

/** What a user's own feature might hold, written with no care for the cures in the shell. */
export function NotesPage(): ReactNode {
  const bus = useService(events)
  const [isEditing, setEditing] = useState(false)
  const [dialogs, setDialogs] = useState(0)
  const [saves, setSaves] = useState(0)
  const [searches, setSearches] = useState<readonly string[]>([])
  const [text, setText] = useUrlText(searches.at(-1) ?? '', async (q) => setSearches([...searches, q]))

  useBlocker({
    disabled: !isEditing,
    enableBeforeUnload: false,
    shouldBlockFn: async () => !(await ask(bus, { title: 'Leave?', action: 'Leave' }, never)),
  })

  return (
    <Page title="Notes">
      <Input aria-label="Search" value={text} onChange={(event) => setText(event.target.value)} />
      <output aria-label="Searches">{searches.join()}</output>
      <form
        onSubmit={(event) => {
          event.preventDefault()
          setSaves(saves + 1)
        }}
      >
        <Button type="submit">
          <Pin /> Save draft {saves + 1}
        </Button>
      </form>
      <p role="status" aria-label="Saves">
        {saves === 0 && 'New. '}
        {saves > 0 && <b>Kept. </b>}
        Saved {saves} times
      </p>
      <Button onClick={() => setDialogs(2)}>Open both</Button>
      {dialogs > 0 && (
        <Dialog title="Outer" onClose={() => setDialogs(0)}>
          {dialogs > 1 && <Dialog title="Inner" onClose={() => setDialogs(1)} />}
        </Dialog>
      )}
      <Button onClick={() => setEditing(true)}>Edit</Button>
      {isEditing && (
        <Dialog title="Edit note" onClose={() => setEditing(false)}>
          <Select.Root defaultValue="Red">
            <Select.Trigger aria-label="Colour">
              <Select.Value />
            </Select.Trigger>
            <Select.Portal>
              <Select.Content position="popper">
                {['Red', 'Blue'].map((colour) => (
                  <Select.Item key={colour} value={colour}>
                    <Select.ItemText>{colour}</Select.ItemText>
                  </Select.Item>
                ))}
              </Select.Content>
            </Select.Portal>
          </Select.Root>
          <Button onClick={() => bus.emit('failure', { title: 'Not shared', error: new AppError('server') })}>
            Share
          </Button>
        </Dialog>
      )}
    </Page>
  )
}
