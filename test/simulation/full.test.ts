import { realServer } from './backend.ts'
import { simulationCases } from './cases.ts'

simulationCases({ start: realServer, calls: 3500, thefts: 20 })
