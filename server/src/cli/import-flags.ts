import { type Command, InvalidArgumentError, Option } from 'commander'
import { readFirebaseConfig } from '../features/transfer/sources/firebase-config.ts'
import { SOURCES, type SourceName } from '../features/transfer/sources/sources.ts'
import type { ReadOptions } from '../features/transfer/table.ts'
import type { DateOrder } from '../features/transfer/values/days.ts'

type Pairs = Record<string, string>

export interface ImportFlags {
  from?: SourceName
  dryRun?: boolean
  try?: string
  update?: boolean
  map?: Pairs
  ignoreColumn?: string[]
  default?: Pairs
  activeIf?: Pairs
  dateOrder?: DateOrder
  encoding?: string
  list?: string
  firebaseConfig?: string
  keepAdmins?: boolean
}

function addPair(text: string, earlier: Pairs = {}): Pairs {
  const [, name, value] = /^(.+)=([^=]+)$/.exec(text) ?? []
  if (!name || !value) throw new InvalidArgumentError('It must be a column, then =, then a value.')
  return { ...earlier, [name]: value }
}

export const addImportFlags = (command: Command) =>
  command
    .addOption(
      new Option(
        '--from <source>',
        'the product that wrote the file, if it is not recognised',
      ).choices(Object.keys(SOURCES)),
    )
    .option('--dry-run', 'check every row, show how each column is read, and change nothing')
    .option(
      '--try <email>',
      "ask for this user's password, say whether it matches, and store nothing",
    )
    .option('--update', 'bring changes to imported users whom nothing in Keyturn has changed')
    .option('--map <old=new>', 'rename a column; may be repeated', addPair)
    .option(
      '--ignore-column <name>',
      'leave a column out; may be repeated',
      (name, earlier: string[] = []) => [...earlier, name],
    )
    .option('--default <column=value>', 'fill empty or missing cells; may be repeated', addPair)
    .option('--active-if <column=a,b>', 'bar users with any other value; may be repeated', addPair)
    .addOption(new Option('--date-order <order>', 'how to read 01/02/2024').choices(['dmy', 'mdy']))
    .option('--encoding <name>', 'for a file that is not Unicode, such as windows-1252')
    .option('--list <name>', 'the list that holds the users, in JSON that has several')
    .option('--firebase-config <file>', "the hash parameters, as Firebase's console shows them")
    .option('--keep-admins', "give another product's administrators Keyturn's admin role")

export async function toReadOptions(
  flags: ImportFlags,
  notice: ReadOptions['notice'],
): Promise<ReadOptions> {
  const { from, dateOrder, encoding, list, firebaseConfig, activeIf = {} } = flags
  return {
    from,
    dateOrder,
    encoding,
    list,
    ignored: flags.ignoreColumn ?? [],
    renamed: flags.map ?? {},
    defaults: flags.default ?? {},
    activeIf: Object.fromEntries(
      Object.entries(activeIf).map(([name, values]) => [name, values.split(',')]),
    ),
    firebase: firebaseConfig === undefined ? undefined : await readFirebaseConfig(firebaseConfig),
    keepsAdmins: flags.keepAdmins,
    now: new Date(),
    notice,
  }
}
