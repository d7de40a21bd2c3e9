import { Callout } from '@/components/ui/callout';

export function OfflineNotice({ modelAvailable }: { modelAvailable: boolean }) {
  return (
    <Callout title="Extractive, with no model.">
      The offline engine picks sentences from the article and ignores the audience.
      {!modelAvailable && (
        <>
          {' '}
          To use a model, set <code className="text-ink">ANTHROPIC_API_KEY</code> and restart Promptgate.
        </>
      )}
    </Callout>
  );
}
