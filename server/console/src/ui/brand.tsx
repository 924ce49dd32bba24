import { KeyRound } from 'lucide-react'

const appName = document.getElementById('console')?.dataset.appName

export const Brand = () => (
  <div className="brand">
    <span className="mark">
      <KeyRound />
    </span>
    <div>
      <strong>{appName}</strong>
      <p>Keyturn console</p>
    </div>
  </div>
)
