import { useState, type ReactElement } from 'react';
import type { DatasetId, Experiment, Measure } from '../../../engine/algorithms/experiment.ts';
import { DATASETS, queryFor } from '../../../engine/experiments/datasets.ts';
import { EXPERIMENTS, UNMEASURED } from '../../../engine/experiments/experiments.ts';
import { findingsOf, MEASURES } from '../../../engine/experiments/verdict.ts';
import { growthChart, reportedChart, sheetOf } from '../../../figures/charts.ts';
import { csvOfTable } from '../../../figures/export/csv-text.ts';
import { figureSvg } from '../../../figures/export/svg.ts';
import type { Figure } from '../../../figures/shapes.ts';
import { app } from '../../state/store.ts';
import { ShapeView } from '../../ui/figure/ShapeView.tsx';
import { download } from '../../ui/files.ts';
import { Page } from '../../ui/Page.tsx';
import { useExperiment, type Plan, type Progress } from './use-experiment.ts';
import './experiments.css';

const SIZES = [2, 8, 32];
const ALL_MEASURES = Object.keys(MEASURES) as Measure[];

const nameOf = (data: Plan['data']): string =>
  data === 'open' ? 'the open document' : `${DATASETS[data].name} data`;

function planFor(experiment: Experiment, data: Plan['data'], size: number): Plan {
  if (data === 'open')
    return { experiment, data, size: 1, query: app().setup.query, returns: app().setup.returns };
  const query = data === experiment.data ? experiment.query : queryFor(experiment.shape, data);
  return { experiment, data, size, query, returns: experiment.returns ?? 'all' };
}

function csvOf({ plan: { experiment, data, query }, points }: Progress): Blob {
  const rows = points.flatMap(({ elements, figures }) =>
    figures.map((own, index) => [
      experiment.contenders[index].name,
      nameOf(data),
      query,
      String(elements),
      ...ALL_MEASURES.map((key) => String(Number(own[key].toFixed(2)))),
    ]),
  );
  return new Blob(
    [csvOfTable([['contender', 'data', 'query', 'elements', ...Object.values(MEASURES)], ...rows])],
    { type: 'text/csv' },
  );
}

function Chart({ figure: { width, height, shapes, description } }: { figure: Figure }): ReactElement {
  return (
    <svg
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={description.join(' ') || 'Nothing is measured yet.'}
    >
      {shapes.map((shape) => (
        <ShapeView key={shape.key} shape={shape} isLit={false} isButton={false} />
      ))}
    </svg>
  );
}

export default function Experiments(): ReactElement {
  const [plan, setPlan] = useState(() => {
    const own =
      EXPERIMENTS.find(
        ({ contenders }) =>
          contenders[0].algorithm === app().setup.algorithm &&
          Object.keys(contenders[0].options).length === 0,
      ) ?? EXPERIMENTS[1];
    return planFor(own, own.data, SIZES[0]);
  });
  const [started, setStarted] = useState<Plan | null>(null);
  const [chosenCounter, setCounter] = useState<Measure | null>(null);
  const latest = useExperiment(started === plan ? started : null);
  const progress = latest?.plan === plan ? latest : undefined;
  const { experiment, data, size, query } = plan;
  const counter = chosenCounter ?? (experiment.measure === 'ms' ? 'elementsRead' : experiment.measure);
  const points = progress?.points ?? [];
  const isRunning = started === plan && progress?.fraction !== 1 && !progress?.error;
  const last = points.findLast(({ figures }) => figures.length === experiment.contenders.length);
  const findings = last && !isRunning ? findingsOf(experiment, last) : [];
  const charts = [
    reportedChart(experiment),
    growthChart(experiment, points, counter),
    growthChart(experiment, points, 'ms'),
  ];
  const source = `${experiment.paper}. ${experiment.source}.`;
  function start(): void {
    const fresh = { ...plan };
    setPlan(fresh);
    setStarted(fresh);
  }
  function saveSvg(): void {
    const sheet = sheetOf(charts, [
      source,
      `Here: ${query} on ${nameOf(data)}.`,
      ...findings.map(({ words }) => words),
    ]);
    download(
      `${experiment.id}.svg`,
      new Blob([figureSvg(sheet, experiment.title)], { type: 'image/svg+xml' }),
    );
  }
  return (
    <Page name="experiments">
      <div className="buttons">
        <select
          aria-label="Experiment"
          value={experiment.id}
          onChange={({ target }) => {
            const chosen = EXPERIMENTS[target.selectedIndex];
            setCounter(null);
            setPlan(planFor(chosen, data === 'open' ? data : chosen.data, size));
          }}
        >
          {EXPERIMENTS.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </select>
        <select
          aria-label="Data"
          value={data}
          onChange={({ target }) => setPlan(planFor(experiment, target.value as Plan['data'], size))}
        >
          {[...(Object.keys(DATASETS) as DatasetId[]), 'open' as const].map((id) => (
            <option key={id} value={id}>
              on {nameOf(id)}
            </option>
          ))}
        </select>
        <select
          aria-label="Size"
          value={size}
          disabled={data === 'open'}
          onChange={({ target }) => setPlan({ ...plan, size: Number(target.value) })}
        >
          {SIZES.map((each, index) => (
            <option key={each} value={each}>
              {data === 'open' ? 'all of it' : ['small', 'medium', 'large'][index]}
            </option>
          ))}
        </select>
        <input
          className="experiment-query"
          aria-label="Query of the experiment"
          spellCheck={false}
          value={query}
          onChange={({ target }) => setPlan({ ...plan, query: target.value })}
        />
        <button className="primary" onClick={isRunning ? () => setStarted(null) : start}>
          {isRunning ? 'Cancel' : 'Run'}
        </button>
        <progress aria-label="Progress of the experiment" value={progress?.fraction ?? 0} />
      </div>
      <div className="charts">
        {charts.map((figure, index) => (
          <Chart key={index} figure={figure} />
        ))}
      </div>
      <div className="findings" aria-live="polite">
        {progress?.error && (
          <p className="bad" role="alert">
            {progress.error}
          </p>
        )}
        {findings.map(({ outcome, words }) => (
          <p key={words} className={{ reproduces: 'good', weaker: undefined, fails: 'bad' }[outcome]}>
            {words}
          </p>
        ))}

        {!progress && (
          <p className="muted">
            Press Run. It takes a few seconds, on this machine. Other work on it will disturb the times, but
            not the counters.
          </p>
        )}
      </div>
      <p className="muted">
        <strong>Source:</strong> {source} {experiment.differs} Times here are those of step generators, which
        do more for each move than the paper’s code did.
      </p>
      <div className="buttons">
        <select
          aria-label="Counter"
          value={counter}
          onChange={({ target }) => setCounter(target.value as Measure)}
        >
          {ALL_MEASURES.slice(1).map((key) => (
            <option key={key} value={key}>
              plot {MEASURES[key]}
            </option>
          ))}
        </select>
        <button
          disabled={points.length === 0}
          onClick={() => progress && download(`${experiment.id}.csv`, csvOf(progress))}
        >
          Save CSV
        </button>
        <button disabled={points.length === 0} onClick={saveSvg}>
          Save SVG
        </button>
      </div>
      <details className="muted">
        <summary>Two papers have no experiment</summary>
        {UNMEASURED.join(' ')}
      </details>
    </Page>
  );
}
