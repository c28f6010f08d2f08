import { Link } from '@tanstack/react-router'
import { Heart, MapPinOff, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '@/ui/button'
import { EmptyState } from '@/ui/empty-state'
import { Field } from '@/ui/field'
import { Page } from '@/ui/page'
import { Pagination } from '@/ui/pagination'
import { LoadFailure } from '@/ui/query-state'
import { SearchInput } from '@/ui/search-input'
import { Select } from '@/ui/select'
import type { Search } from '../entities/search'
import { DestinationGrid } from './destination-grid'
import { useDestinationsPageController } from './destinations-page.controller'
import { useDestinationsPagePresenter } from './destinations-page.presenter'

export function DestinationsPage({ search }: { search: Search }): ReactNode {
  const { destinations, count, pages, canCreate, load, savedLoad } = useDestinationsPagePresenter(search)
  const { text, textTyped, sortChosen, pageChosen } = useDestinationsPageController(search)

  return (
    <Page
      title="Destinations"
      description="Searched, sorted and paged by the gateway."
      actions={
        <>
          <Button asChild variant="outline">
            <Link to="/destinations/saved">
              <Heart /> Saved
            </Link>
          </Button>
          {canCreate && (
            <Button asChild>
              <Link to="/destinations/new">
                <Plus /> New destination
              </Link>
            </Button>
          )}
        </>
      }
    >
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <SearchInput
          label="Search destinations"
          value={text}
          onValueChange={textTyped}
          className="w-full sm:w-64"
        />
        <Field label="Sort by" layout="row">
          <Select value={search.sort} onChange={(event) => sortChosen(event.target.value)}>
            <option value="name">Name</option>
            <option value="price">Price</option>
            <option value="departure">Departure</option>
          </Select>
        </Field>
        <p
          aria-live="polite"
          className="h-5 grow basis-32 text-sm text-muted-foreground tabular-nums sm:text-end"
        >
          {count}
        </p>
      </div>
      {load.hasData && <LoadFailure load={savedLoad} title="Could not load which ones you have saved" />}
      <DestinationGrid
        destinations={destinations}
        load={load}
        empty={
          <EmptyState
            icon={<MapPinOff />}
            title="No destinations found"
            description="Try another name or country."
          >
            <Button asChild variant="outline">
              <Link to="/destinations">Show all</Link>
            </Button>
          </EmptyState>
        }
      />
      {pages && <Pagination {...pages} onPageChange={pageChosen} />}
    </Page>
  )
}
