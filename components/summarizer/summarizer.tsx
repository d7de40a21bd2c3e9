'use client';

import { Eraser, FileText, FileUp, Pencil } from 'lucide-react';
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
import { type Draft, EMPTY_DRAFT, measureArticle, withArticle } from './draft';
import { useEnvironment } from './environment-choice';
import { FileSource } from './file-source';
import { OptionFields, optionErrors } from './option-fields';
import { ResultCard } from './result-card';
import { SAMPLE_ARTICLE } from './sample-article';
import { SubmitBar } from './submit-bar';
import { useArticleFile } from './use-article-file';
import { useSummarize } from './use-summarize';

export function Summarizer({ info }: { info: SummarizerInfo }) {
  const [draft, setDraft] = useState(EMPTY_DRAFT);
  const [reading, setReading] = useState(false);
  const [selection, setSelection] = useState<Selection>();
  const [optionsOpen, setOptionsOpen] = useState(false);
  const [pickerOpen, setPickerOpen] = useState(false);
  const file = useArticleFile();
  const environment = useEnvironment();
  const editor = useRef<HTMLTextAreaElement>(null);
  const run = useSummarize({ onSummary: () => setReading(true) });
  const captureOn = useSummarizerCapture(info);

  const measure = useMemo(() => measureArticle(draft.article_text, info), [draft.article_text, info]);
  const busy = (run.pending && 'A summary is on its way.') || (file.pending && 'The file is being read.');
  const obstacle = busy || measure.obstacle;
  const errors = optionErrors(run, draft);
  // An error in an option is never out of sight.
  if (!optionsOpen && Object.values(errors).some(Boolean)) setOptionsOpen(true);
  const typed = measure.text !== '' && draft.article_text !== SAMPLE_ARTICLE;
  const change = (fields: Partial<Draft>) => setDraft((current) => ({ ...current, ...fields }));

  function summarize(engine = draft.engine) {
    if (obstacle) return;
    file.cancel();
    setPickerOpen(false);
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
    file.cancel();
    change(fields);
    edit();
  }

  function clear() {
    const question = `Clear the article?${captureOn ? '' : ' It is not stored anywhere.'}`;
    if (typed && !window.confirm(question)) return;
    setOptionsOpen(false);
    startOver({ article_text: '', title: '', source_url: '' });
  }

  function togglePicker() {
    setPickerOpen(!pickerOpen);
    // Both at once would leave the article no room.
    setOptionsOpen(false);
  }

  function readFile(chosen: File) {
    if (typed && !window.confirm(`Replace the article with the text of ${chosen.name}?`)) return;
    startOver({});
    setOptionsOpen(false);
    file.read(chosen, (article) => {
      setDraft((current) => withArticle(current, article, typed ? draft : EMPTY_DRAFT));
      setPickerOpen(false);
      if (article.title) setOptionsOpen(true);
    });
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
            {draft.article_text && !reading && (
              <Button variant="ghost" size="sm" aria-expanded={pickerOpen} onClick={togglePicker}>
                <FileUp /> Use a file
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
          readOnly={Boolean(busy)}
          captureOn={captureOn}
          value={draft.article_text}
          measure={measure}
          onChange={(article_text) => change({ article_text })}
          onDropFile={readFile}
        />
        {!reading && (
          <FileSource
            file={file}
            showPicker={pickerOpen || !draft.article_text}
            onPick={readFile}
            onCancel={() => startOver({})}
          />
        )}
        <SubmitBar
          open={optionsOpen}
          onToggle={() => setOptionsOpen(!optionsOpen)}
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
