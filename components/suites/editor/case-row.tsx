import { CopyPlus, Pencil, Trash2 } from 'lucide-react';
import { asText } from '@/components/code/json-values';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import type { Problem } from '@/lib/errors/app-error';
import type { TestCase } from '@/lib/suites/test-case';
import { AssertionLines } from '../assertion-lines';
import { glimpse } from '../case-words';

const LINES = 3;

function placeOf(path: string): string {
  const [field, ...inner] = path.split('.');
  if (field === 'vars') return `Variable ${inner.join('.')}`;
  return field === 'assert' && inner[0] ? `Assertion ${Number(inner[0]) + 1}` : path;
}

interface CaseRowProps {
  number: number;
  testCase: TestCase;
  unsaved: boolean;
  problems: Problem[] | undefined;
  forbidden: string | undefined;
  onOpen: () => void;
  onDuplicate: () => void;
  onDelete: () => void;
}

export function CaseRow({ number, testCase, unsaved, problems, forbidden, ...on }: CaseRowProps) {
  const { description, vars, assert, providerOutput } = testCase;
  const variables = Object.entries(vars);
  const actions = [
    { name: 'Edit', Icon: Pencil, onClick: on.onOpen },
    { name: 'Duplicate', Icon: CopyPlus, onClick: on.onDuplicate },
    { name: 'Delete', Icon: Trash2, onClick: on.onDelete },
  ];
  return (
    <>
      <tr className="align-top hover:bg-subtle">
        <td className="text-muted tabular-nums">{number}</td>
        <th scope="row" className="font-normal">
          <button
            type="button"
            className="max-w-full cursor-pointer rounded-sm hover:underline"
            onClick={on.onOpen}
          >
            <span className="user-text line-clamp-2">
              {description || <span className="text-muted">Case {number}</span>}
            </span>
          </button>
          {unsaved && (
            <div>
              <Badge tone="accent">Not saved</Badge>
            </div>
          )}
        </th>
        <td className="text-xs leading-5 @max-2xl:hidden">
          {variables.slice(0, LINES).map(([name, value]) => (
            <p key={name} className="flex items-baseline gap-1">
              <code className="max-w-2/3 shrink-0 truncate text-muted">{name}</code>{' '}
              <bdi className="truncate">{glimpse(asText(value))}</bdi>
            </p>
          ))}
          {variables.length > LINES && <p className="text-muted">and {variables.length - LINES} more</p>}
        </td>
        <td className="@max-lg:hidden">
          <AssertionLines assertions={assert} limit={LINES} />
        </td>
        <td className="text-muted text-xs leading-5 @max-4xl:hidden">
          <span className="user-text line-clamp-2">
            {providerOutput === undefined ? '–' : glimpse(asText(providerOutput))}
          </span>
        </td>
        <td className="whitespace-nowrap px-1! py-1! text-right">
          {actions.map(({ name, Icon, onClick }) => (
            <Button
              key={name}
              variant="ghost"
              size="sm"
              aria-label={`${name} case ${number}`}
              disabledReason={forbidden}
              onClick={onClick}
            >
              <Icon />
            </Button>
          ))}
        </td>
      </tr>
      <tr className="@lg:hidden border-t-0!">
        <td />
        <td colSpan={2} className="pt-0!">
          <AssertionLines assertions={assert} limit={LINES} />
        </td>
      </tr>
      {problems && (
        <tr className="border-t-0! bg-danger-soft text-danger text-xs">
          <td />
          <td colSpan={2} className="wrap-anywhere">
            {problems.map(({ path, message }) => (
              <p key={path + message}>
                <strong className="font-medium">{placeOf(path)}:</strong> {message}
              </p>
            ))}
          </td>
          <td className="@max-lg:hidden" />
          <td className="@max-2xl:hidden" />
          <td className="@max-4xl:hidden" />
        </tr>
      )}
    </>
  );
}
