// The list of jobs: their progress, their results, and the buttons that cancel, reopen and remove them.

const JOBS_AT_A_TIME = 20, BUSY_POLL = 500, IDLE_POLL = 3000;
const jobRows = new Map();
let jobsWanted = JOBS_AT_A_TIME, jobsTimer = null, jobsAsked = 0;

const isUnfinished = job => job.status === 'queued' || job.status === 'running';
const jobAddress = job => `v1/jobs/${job.id}`;
const jobButton = (label, action) => html('button', { class: 'link', click: () => attempt(action).then(refreshJobs) }, label);

function jobActions(job) {
  // If the job ends just before the click, its results must stay.
  if (isUnfinished(job)) return jobButton('Cancel', () => call(`${jobAddress(job)}?keep=true`, { method: 'DELETE' }));
  return [
    job.status === 'succeeded' && [
      html('a', { href: `${jobAddress(job)}/files/report.html`, target: '_blank' }, html('b', {}, 'Report')),
      html('a', { href: `${jobAddress(job)}/files/vtk.zip`, download: '' }, 'VTK files'),
      html('a', { href: `${jobAddress(job)}/results`, download: 'results.json' }, 'results.json'),
    ],
    jobButton('Edit again', () => reopen(job)),
    jobButton('Remove', () => confirm(`Remove “${job.name}”, with its case and its results?`) && call(jobAddress(job), { method: 'DELETE' })),
  ];
}

/** A job that succeeded shows its verdict, since that word alone would read as a pass. */
const jobRow = job => html('li', { 'data-id': job.id, 'data-status': job.status },
  job.verdict ? statusOf(job.verdict) : html('span', { class: `status ${job.error ? 'fail' : ''}` }, job.error ? 'no result' : job.status),
  html('span', {}, job.name),
  html('span', { class: 'soft' }, new Date(job.created).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })),
  job.error && html('div', { class: 'why' }, job.error.detail),
  html('div', {}, jobActions(job), isUnfinished(job) && [job.status === 'running' && html('progress'), html('span', { class: 'progress' })]));

function progressOf(job) {
  const seconds = Math.max(0, Math.round((Date.now() - new Date(job.started)) / 1000));
  return job.status === 'running' ? `${job.progress} (${seconds} s)` : job.progress ?? 'Waiting for a worker';
}

/** A row is kept until its status changes, so that a button is not replaced under the pointer. */
function showJobs(jobs) {
  const rows = jobs.map(job => {
    if (jobRows.get(job.id)?.dataset.status !== job.status) jobRows.set(job.id, jobRow(job));
    jobRows.get(job.id).querySelector('.progress')?.replaceChildren(progressOf(job));
    return jobRows.get(job.id);
  });
  const list = byId('jobs');
  if (rows.length !== list.children.length || rows.some((row, index) => row !== list.children[index])) list.replaceChildren(...rows);
  byId('older').hidden = jobs.length < jobsWanted;
}

async function latestJobs() {
  const jobs = [];
  for (let page = null; jobs.length < jobsWanted && (page?.length ?? JOBS_AT_A_TIME) === JOBS_AT_A_TIME; jobs.push(...page)) {
    page = await callForJson(`v1/jobs?limit=${JOBS_AT_A_TIME}${page ? `&before=${page.at(-1).id}` : ''}`);
  }
  return jobs;
}

async function refreshJobs() {
  clearTimeout(jobsTimer);
  const asked = ++jobsAsked, jobs = await latestJobs().catch(() => null);
  if (asked !== jobsAsked) return;
  if (jobs && !byId('offline').hidden) caseChanged(0);
  byId('offline').hidden = jobs !== null;
  if (jobs) showJobs(jobs);
  jobsTimer = setTimeout(refreshJobs, jobs?.some(isUnfinished) ? BUSY_POLL : IDLE_POLL);
}

async function reopen(job) {
  const { inputs } = await callForJson(jobAddress(job));
  const [caseFile, ...files] = await Promise.all(inputs.map(name => fetchFile(`${jobAddress(job)}/inputs/${encodeURIComponent(name)}`, name)));
  await openCase(caseFile, files);
}

byId('older').addEventListener('click', () => { jobsWanted += JOBS_AT_A_TIME; refreshJobs(); });
