'use client';

import { CircleAlert, FileUp } from 'lucide-react';
import { type DragEvent, useId, useState } from 'react';
import { cn } from './cn';

interface FilePickerProps {
  /** Names the control: "Export file". */
  label: string;
  /** Extensions, each with its dot. */
  accept: string[];
  /** The route's own limit, so that a file over it is not sent at all. */
  maxMb: number;
  /** The name of the file in use, if there is one. */
  chosen?: string;
  onPick: (file: File) => void;
}

function refusalOf([file, ...others]: File[], { accept, maxMb }: FilePickerProps): string | undefined {
  if (!file || others.length > 0) return 'Drop one file.';
  if (!accept.some((extension) => file.name.toLowerCase().endsWith(extension))) {
    return `${file.name} is not a kind of file that is read here. Choose ${accept.join(', ')}.`;
  }
  if (file.size > maxMb * 1024 * 1024) return `${file.name} is over ${maxMb} MB. Choose a smaller file.`;
  return undefined;
}

/** One file, dropped or chosen. A real file input lies over the whole box, so the keyboard needs nothing more. */
export function FilePicker(props: FilePickerProps) {
  const { label, accept, maxMb, chosen, onPick } = props;
  const id = useId();
  const [isOver, setIsOver] = useState(false);
  const [refusal, setRefusal] = useState<string>();

  function take(files: File[]) {
    const reason = refusalOf(files, props);
    setRefusal(reason);
    if (!reason && files[0]) onPick(files[0]);
  }

  function hover(event: DragEvent, over: boolean) {
    event.preventDefault();
    setIsOver(over);
  }

  return (
    <div className="flex min-w-0 shrink-0 flex-col gap-1">
      <div
        className={cn(
          'relative flex flex-col items-center gap-1 rounded-lg border border-line-strong border-dashed px-4 text-center',
          'outline-accent outline-offset-2 hover:bg-subtle has-focus-visible:outline-2',
          chosen ? 'py-3' : 'py-8',
          isOver ? 'border-accent-solid bg-selected' : 'bg-surface',
        )}
      >
        <FileUp className="size-5 text-muted" />
        <label htmlFor={id} className="font-medium">
          {label}
        </label>
        <p id={`${id}-hint`} className="wrap-anywhere text-muted text-xs">
          {chosen
            ? `${chosen}. Drop or choose another to replace it.`
            : `Drop it here, or click to choose: ${accept.join(', ')}, up to ${maxMb} MB.`}
        </p>
        <input
          id={id}
          type="file"
          title=""
          accept={accept.join(',')}
          aria-describedby={`${id}-hint`}
          className="absolute inset-0 size-full cursor-pointer opacity-0 file:cursor-pointer"
          onChange={({ target }) => {
            if (target.files?.length) take([...target.files]);
            // Otherwise the same file could not be chosen again after it was corrected.
            target.value = '';
          }}
          onDragOver={(event) => hover(event, true)}
          onDragLeave={(event) => hover(event, false)}
          onDrop={(event) => {
            hover(event, false);
            take([...event.dataTransfer.files]);
          }}
        />
      </div>
      {refusal && (
        <p role="alert" className="wrap-anywhere flex gap-1 text-danger text-xs">
          <CircleAlert className="mt-px size-3.5" />
          {refusal}
        </p>
      )}
    </div>
  );
}
