import { realServer } from '../simulation/backend.ts'
import { simulationCases } from '../simulation/cases.ts'

simulationCases({ start: realServer, calls: 200, thefts: 2 })
