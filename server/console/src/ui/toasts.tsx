import { CircleAlert, CircleCheck } from 'lucide-react'
import { createContext, type ReactNode, useContext, useEffect, useState } from 'react'

const SHOWN_MS = 6000

interface Toast {
  text: string
  isFailure?: boolean
}

const ShowToast = createContext<(toast: Toast) => void>(() => {})

export const useToast = () => useContext(ShowToast)

/** Shows the outcome of the last action, and has screen readers say it. */
export function Toasts({ children }: { children: ReactNode }) {
  const [toast, setToast] = useState<Toast>()
  useEffect(() => {
    const timer = toast && setTimeout(() => setToast(undefined), SHOWN_MS)
    return () => clearTimeout(timer)
  }, [toast])

  return (
    <ShowToast value={setToast}>
      {children}
      <div role="status" className="toasts">
        {toast && (
          <p className={toast.isFailure ? 'toast failure' : 'toast'}>
            {toast.isFailure ? <CircleAlert /> : <CircleCheck />}
            {toast.text}
          </p>
        )}
      </div>
    </ShowToast>
  )
}
