// What an import shows of its file: which field each column fills, and what is wrong with its rows.
import type { VNode } from 'preact';
import type { ImportMessage, ImportResult } from '../../loader/sheets/import.js';

interface ColumnsProps {
  preview: ImportResult;
  fields: string[];
  onChange(fields: string[]): void;
}

export function Columns({ preview: { columns, choices }, fields, onChange }: ColumnsProps): VNode {
  return (
    <table class="plain-table import-columns">
      <thead>
        <tr>
          <th>Column and its first values</th>
          <th>Goes into</th>
        </tr>
      </thead>
      <tbody>
        {columns.map(({ heading, samples }, index) => (
          <tr key={heading} class={fields[index] ? undefined : 'is-skipped'}>
            <td>
              <strong>{heading}</strong>
              <p class="text-muted">{samples.join(' · ') || 'No values'}</p>
            </td>
            <td>
              <select
                aria-label={`Field for ${heading}`}
                value={fields[index]}
                onChange={({ currentTarget }) => onChange(fields.with(index, currentTarget.value))}
              >
                <option value="">Not imported</option>
                {choices.map(({ name, label }) => (
                  <option key={name} value={name}>
                    {label}
                  </option>
                ))}
              </select>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Messages({ messages }: { messages: ImportMessage[] }): VNode {
  return (
    <ul class="import-messages" role="alert">
      {messages.map(({ severity, row, column, message }, index) => {
        const place = [row && `Row ${row}`, column].filter(Boolean).join(', ');
        return (
          <li key={index} class={`alert message-text alert-${severity === 'error' ? 'danger' : 'warning'}`}>
            {place && <strong>{place}: </strong>}
            {message}
          </li>
        );
      })}
    </ul>
  );
}
