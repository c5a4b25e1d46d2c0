import { useState, type ReactNode } from 'react';
import type { Note } from '../../../text/note';
import { t } from '../../../text/say';
import { problemsOf } from '../../../worker/client';
import type { Definition, DesignChoices } from '../../../workbench/page/types';
import { DownloadButton } from '../../downloads/DownloadButton';
import { Problems } from '../../controls/Feedback';
import { Select, SelectField } from '../../controls/Fields';
import { pickFiles } from '../../controls/pick-files';
import { Toolbar } from '../../controls/Toolbar';
import { go } from '../../state/address';
import { ask } from '../../state/workbench';
import { addDefinition, deleteDefinition } from './editing';

type Template = keyof DesignChoices['templates'];

export const fromTemplate = ({ templates }: DesignChoices, name: Template): Definition => ({
  ...templates[name],
  name: t(`index-template.${name}`),
});

export function DesignToolbar({
  definition,
  all,
  choices,
}: {
  definition: Definition;
  all: Definition[];
  choices: DesignChoices;
}): ReactNode {
  const [problems, setProblems] = useState<Note[]>();
  const open = async (file: File): Promise<void> => {
    try {
      addDefinition(await ask('readDefinition', file));
      setProblems(undefined);
    } catch (error) {
      setProblems(problemsOf(error));
    }
  };
  const templates = Object.keys(choices.templates) as Template[];
  return (
    <>
      <Toolbar chosen={[definition.name || definition.code]}>
        <SelectField
          label={t('field.index')}
          value={definition.code}
          choices={all.map(({ code, name }) => [code, name || code])}
          onChange={(code) => go({ code })}
        />
        <Select<string>
          label={t('design.startFrom')}
          value=""
          choices={[
            ['', t('design.startFrom')],
            ...templates.map((name) => [name, t(`index-template.${name}`)] as const),
          ]}
          onChange={(name) => addDefinition(fromTemplate(choices, name as Template))}
        />
        <span className="grow" />
        <button onClick={() => pickFiles({ accept: '.json' }, ([file]) => file && void open(file))}>
          {t('design.open')}
        </button>
        <DownloadButton
          name={`${definition.code}.json`}
          make={() => new Blob([`${JSON.stringify(definition, undefined, 2)}\n`])}
        >
          {t('design.save')}
        </DownloadButton>
        <button
          onClick={() =>
            confirm(t('design.deleteAsk', { name: definition.name || definition.code })) && deleteDefinition(definition)
          }
        >
          {t('design.delete')}
        </button>
      </Toolbar>
      {problems && <Problems title={t('design.notOpened')} problems={problems} />}
    </>
  );
}
