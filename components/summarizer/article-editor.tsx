import { type RefObject, useEffect, useEffectEvent, useId } from 'react';
import { cn } from '@/components/ui/cn';
import { Textarea } from '@/components/ui/controls';
import { LABELS, type Measure } from './draft';

interface ArticleEditorProps {
  ref: RefObject<HTMLTextAreaElement | null>;
  /** Hidden and not unmounted, to keep the browser's undo history. */
  hidden: boolean;
  readOnly: boolean;
  captureOn: boolean;
  value: string;
  measure: Measure;
  onChange: (value: string) => void;
  onDropFile: (file: File) => void;
}

export function ArticleEditor(props: ArticleEditorProps) {
  const { ref, hidden, readOnly, captureOn, value, measure, onChange, onDropFile } = props;
  const countId = useId();

  // Text pasted before the scripts arrived raised no event that React saw.
  const adoptEarlyText = useEffectEvent(() => ref.current?.value && onChange(ref.current.value));
  useEffect(() => {
    adoptEarlyText();
  }, []);

  return (
    <div hidden={hidden} className="flex min-h-0 grow flex-col">
      <Textarea
        ref={ref}
        aria-label={LABELS.article_text}
        aria-describedby={countId}
        aria-invalid={measure.tooLong}
        placeholder={`Paste an article in any language.${captureOn ? '' : ' Promptgate does not store it.'}`}
        // Keeps the text out of the browser's saved form data and away from spelling services.
        autoComplete="off"
        spellCheck={false}
        readOnly={readOnly}
        value={value}
        onChange={(event) => onChange(event.target.value)}
        onDragOver={(event) => event.dataTransfer.types.includes('Files') && event.preventDefault()}
        onDrop={(event) => {
          const [file] = event.dataTransfer.files;
          if (!file) return;
          event.preventDefault();
          onDropFile(file);
        }}
        className="user-text grow resize-none rounded-none border-0 p-4 text-base focus-visible:outline-1 max-lg:h-72"
      />
      <p
        id={countId}
        className="flex flex-wrap justify-between gap-x-4 px-4 py-2 text-muted text-xs tabular-nums"
      >
        <span>{measure.count}</span>{' '}
        <span className={cn(measure.tooLong && 'font-medium text-danger')}>{measure.obstacle}</span>
      </p>
    </div>
  );
}
