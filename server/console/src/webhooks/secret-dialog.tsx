import { Button } from '../ui/button.tsx'
import { Dialog } from '../ui/dialog.tsx'
import { Copyable } from '../ui/values.tsx'

export const SecretDialog = ({ secret, onClose }: { secret: string; onClose(): void }) => (
  <Dialog
    title="Copy the signing secret"
    description="Your receiver verifies deliveries with it. It is not shown again."
    onClose={onClose}
  >
    <div className="boxed">
      <Copyable text={secret} what="the secret" />
    </div>
    <div className="form-actions">
      <Button tone="primary" onClick={onClose}>
        Done
      </Button>
    </div>
  </Dialog>
)
