import { X } from 'lucide-react'
import { type ClipboardEvent, type KeyboardEvent, type ReactNode, useState } from 'react'
import { useText } from '@/core/text/use-text'
import { Badge } from './badge'
import { NoValue } from './columns'
import { type ControlProps, isComposing, useInputRef, useTextControl } from './control'
import { controlClasses } from './input'
import { useAfterPress } from './use-after-press'
import { cn } from './utils'

/** With the commas of Arabic, Chinese and Japanese, and what parts the cells of a spreadsheet. */
const separator = /[,،，、\t\n]/

export type TagsInputProps = ControlProps<readonly string[], string[]> & { readonly placeholder?: string }

/** Enter, a comma, a paste, leaving the field or a save turns the text into tags. */
export function TagsInput({ value, onValueChange, ref, ...props }: TagsInputProps): ReactNode {
  const input = useInputRef(ref)
  const [text, setText] = useState('')
  const blurred = useAfterPress(() => add(text))
  useTextControl(input, { isUnfinished: !!text.trim(), finish: () => add(text) })

  function add(words: string): void {
    const added = words
      .split(separator)
      .map((tag) => tag.trim())
      .filter((tag) => tag && !value.includes(tag))
    if (added.length > 0) onValueChange([...new Set([...value, ...added])])
    setText('')
  }

  function typed(words: string): void {
    const parts = words.split(separator)
    const unfinished = parts.pop() ?? ''
    add(parts.join(','))
    setText(unfinished)
  }

  function remove(tag: string | undefined): void {
    onValueChange(value.filter((other) => other !== tag))
    input.current?.focus()
  }

  function pasted(event: ClipboardEvent<HTMLInputElement>): void {
    const { selectionStart, selectionEnd } = event.currentTarget
    if (event.currentTarget.readOnly) return
    // Left to itself, the input would turn the line breaks into spaces.
    event.preventDefault()
    add(
      text.slice(0, selectionStart ?? 0) +
        event.clipboardData.getData('text') +
        text.slice(selectionEnd ?? 0),
    )
  }

  function keyPressed(event: KeyboardEvent): void {
    if (isComposing(event)) return

    if (event.key === 'Enter' && text) {
      event.preventDefault()
      add(text)
    } else if (event.key === 'Backspace' && !text && !event.repeat && value.length > 0) remove(value.at(-1))
  }

  return (
    <div
      data-slot="tags-input"
      className={cn(
        controlClasses,
        'flex min-h-9 flex-wrap items-center gap-1 p-1 -outline-offset-1 outline-ring has-aria-invalid:border-destructive has-aria-invalid:outline-destructive has-[input:focus-visible]:outline-2',
      )}
    >
      {[...new Set(value)].map((tag) => (
        <RemovableTag key={tag} onRemove={() => remove(tag)}>
          {tag}
        </RemovableTag>
      ))}
      <input
        {...props}
        ref={input}
        autoComplete="off"
        autoCapitalize="none"
        enterKeyHint="enter"
        value={text}
        onChange={(event) => (isComposing(event) ? setText : typed)(event.target.value)}
        onCompositionEnd={(event) => typed(event.currentTarget.value)}
        onKeyDown={keyPressed}
        onPaste={pasted}
        onBlur={blurred}
        className="h-6.5 w-20 grow px-2 outline-none"
      />
    </div>
  )
}

/** A tag in a control, with a button that takes it away. */
export function RemovableTag({
  onRemove,
  children,
}: {
  readonly onRemove: () => void
  readonly children: string
}): ReactNode {
  const { t } = useText()

  return (
    <Badge variant="secondary" className="max-w-full gap-0 rounded-sm py-0 pe-0">
      <span>{children}</span>
      <button
        type="button"
        aria-label={t('Remove {name}', { name: children })}
        // The focus stays in the input, so half a word does not become a tag.
        onMouseDown={(event) => event.preventDefault()}
        onClick={onRemove}
        className="grid size-6 shrink-0 cursor-pointer place-items-center rounded-sm text-muted-foreground hover:text-foreground focus-visible:outline-offset-0"
      >
        <X />
      </button>
    </Badge>
  )
}

export interface TagListProps {
  readonly tags: readonly string[]
  /** What shows for a tag, if that is an id. */
  readonly children?: (tag: string) => ReactNode
}

/** Tags to read, as in a table's cell. */
export function TagList({ tags, children = String }: TagListProps): ReactNode {
  if (tags.length === 0) return <NoValue />

  return (
    <ul data-slot="tag-list" className="flex flex-wrap gap-1">
      {[...new Set(tags)].map((tag) => (
        <li key={tag} className="flex">
          <Badge variant="secondary" className="max-w-full rounded-sm wrap-anywhere">
            {children(tag)}
          </Badge>
        </li>
      ))}
    </ul>
  )
}
