import { Callout } from '@/components/ui/callout';

export function OfflineNotice({ modelAvailable }: { modelAvailable: boolean }) {
  return (
    <Callout title="The offline engine is extractive.">
      It picks sentences and ignores the audience.
      {modelAvailable ? (
        ' No model wrote this summary.'
      ) : (
        <>
          {' '}
          To use a model, set <code className="text-ink">ANTHROPIC_API_KEY</code> or{' '}
          <code className="text-ink">OPENAI_API_KEY</code> and restart Promptgate.
        </>
      )}
    </Callout>
  );
}
