'use client';

import { Eraser, FileText, Pencil } from 'lucide-react';
import { useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useSummarizerCapture } from '@/components/capture/capture-notice';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { useLeaveGuard } from '@/components/ui/leave-guard';
import { useShortcut } from '@/components/ui/use-shortcut';
import type { SummarizerInfo } from '@/lib/summarizer/summary';
import { ArticleEditor } from './article-editor';
import { ArticleReader, type Selection } from './article-reader';
import { type Draft, EMPTY_DRAFT, measureArticle } from './draft';
import { useEnvironment } from './environment-choice';
import { OptionFields, optionErrors } from './option-fields';
import { ResultCard } from './result-card';
import { SAMPLE_ARTICLE } from './sample-article';
import { SubmitBar } from './submit-bar';
import { useSummarize } from './use-summarize';

export function Summarizer({ info }: { info: SummarizerInfo }) {
  const [draft, setDraft] = useState(EMPTY_DRAFT);
  const [reading, setReading] = useState(false);
  const [selection, setSelection] = useState<Selection>();
  const environment = useEnvironment();
  const editor = useRef<HTMLTextAreaElement>(null);
  const run = useSummarize({ onSummary: () => setReading(true) });
  const captureOn = useSummarizerCapture(info);

  const measure = useMemo(() => measureArticle(draft.article_text, info), [draft.article_text, info]);
  const obstacle = run.pending ? 'A summary is on its way.' : measure.obstacle;
  const errors = optionErrors(run, draft);
  const typed = measure.text !== '' && draft.article_text !== SAMPLE_ARTICLE;
  const change = (fields: Partial<Draft>) => setDraft((current) => ({ ...current, ...fields }));

  function summarize(engine = draft.engine) {
    if (obstacle) return;
    setReading(false);
    setSelection(undefined);
    run.start({ ...draft, environment, engine: info.model_needs_sign_in ? 'offline' : engine });
  }

  function edit() {
    // The paste box must be visible before it can take focus.
    flushSync(() => {
      setReading(false);
      setSelection(undefined);
    });
    editor.current?.focus();
  }

  function startOver(fields: Partial<Draft>) {
    run.cancel();
    change(fields);
    edit();
  }

  function clear() {
    const question = `Clear the article?${captureOn ? '' : ' It is not stored anywhere.'}`;
    if (typed && !window.confirm(question)) return;
    startOver({ article_text: '', title: '', source_url: '' });
  }

  useLeaveGuard(typed);
  useShortcut('Enter', summarize);

  return (
    // The cards fill the window and scroll inside, so a claim stays beside its quotation.
    <div className="grid grid-cols-1 gap-4 lg:min-h-128 lg:grow lg:grid-cols-2 lg:grid-rows-1 lg:contain-size">
      <Card
        title="Article"
        actions={
          <>
            {reading && (
              <Button variant="ghost" size="sm" onClick={edit}>
                <Pencil /> Edit
              </Button>
            )}
            {draft.article_text ? (
              <Button variant="ghost" size="sm" onClick={clear}>
                <Eraser /> Clear
              </Button>
            ) : (
              <Button variant="ghost" size="sm" onClick={() => startOver({ article_text: SAMPLE_ARTICLE })}>
                <FileText /> Use a sample article
              </Button>
            )}
          </>
        }
      >
        {reading && <ArticleReader text={measure.text} selection={selection} />}
        <ArticleEditor
          ref={editor}
          hidden={reading}
          readOnly={run.pending}
          captureOn={captureOn}
          value={draft.article_text}
          measure={measure}
          onChange={(article_text) => change({ article_text })}
        />
        <SubmitBar
          revealOptions={Object.values(errors).some(Boolean)}
          obstacle={obstacle}
          onSubmit={() => summarize()}
          onCancel={run.pending ? () => startOver({}) : undefined}
        >
          <OptionFields
            draft={draft}
            errors={errors}
            modelAvailable={info.model_available}
            onChange={change}
          />
        </SubmitBar>
      </Card>
      <ResultCard
        run={run}
        modelAvailable={info.model_available || info.model_needs_sign_in}
        stale={run.sent?.article_text !== draft.article_text}
        obstacle={obstacle}
        selection={selection}
        onSelect={(chosen) => {
          setSelection(chosen);
          setReading(true);
        }}
        onSummarize={summarize}
      />
    </div>
  );
}
