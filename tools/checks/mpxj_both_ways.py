"""Checks Microsoft Project XML against MPXJ, in both directions.

    pip install mpxj jpype1        # needs Java
    npm run build
    python tools/checks/mpxj_both_ways.py [FILE.xml ...]

Out: MPXJ reads what unslip writes, and finds the forecast's people, dates and links.
In: unslip reads what MPXJ has built and scheduled, and forecasts the same dates.
Each FILE is also read by both, before and after unslip has handed it back.
"""

import json
import random
import subprocess
import sys
import tempfile
from pathlib import Path

import jpype
import mpxj  # noqa: F401  (puts its jars on the class path)

jpype.startJVM("-Dlog4j2.loggerContextFactory=org.apache.logging.log4j.simple.SimpleLoggerContextFactory")

from java.lang import Double  # noqa: E402
from java.time import LocalDate, LocalDateTime  # noqa: E402
from org.mpxj import Duration, ProjectFile, Relation, RelationType, TimeUnit  # noqa: E402
from org.mpxj.cpm import MicrosoftScheduler  # noqa: E402
from org.mpxj.mspdi import MSPDIWriter  # noqa: E402
from org.mpxj.reader import UniversalProjectReader  # noqa: E402

ROOT = Path(__file__).resolve().parents[2]
GENERATED_PLANS = 5


def unslip(*args):
    command = ["node", ROOT / "dist/cli/unslip.js", *args]
    return subprocess.run(command, check=True, capture_output=True, encoding="utf-8").stdout


def portfolio_and_forecast(file):
    """The portfolio, and each of its activities beside its row of the forecast."""
    portfolio = json.loads(unslip("convert", file))
    rows = json.loads(unslip("solve", file, "--json", "--iterations", "1", "--workers", "1"))["forecast"]["activities"]
    activities = [activity for project in portfolio["projects"] for activity in project["activities"]]
    return portfolio, list(zip(activities, rows, strict=True))


def leaves(project):
    return [
        t
        for t in project.getTasks()
        if not t.hasChildTasks() and t.getUniqueID() != 0 and t.getStart() and t.getActive()
    ]


def day(moment):
    return str(moment.toLocalDate())


def last_day(task):
    """A finish at the start of a day, as a start-to-finish link gives, is the end of the working day before."""
    if task.getDuration().getDuration() == 0:
        return day(task.getFinish())
    return day(
        task.getEffectiveCalendar().getPreviousWorkFinish(task.getFinish())
        if task.getFinish().getHour() == 8 and task.getFinish().getMinute() == 0
        else task.getFinish()
    )


def compare(title, ours, theirs):
    wrong = [key for key in {**ours, **theirs} if ours.get(key) != theirs.get(key)]
    print(f"{'FAILED' if wrong or not ours else 'ok':6} {title}: {len(ours) - len(wrong)} of {len(ours)} tasks agree")
    for key in wrong[:5]:
        print(f"       {key}: unslip {ours.get(key)}, MPXJ {theirs.get(key)}")
    return bool(ours) and not wrong


def people_on(activity):
    seats = [activity.get("assignee"), *activity.get("with", [])] if activity["duration"] else []
    return [seat["person"] if isinstance(seat, dict) else seat for seat in seats if seat]


def ids_of(task):
    """Those of its project and its own, which unslip keeps in Text1."""
    top = task
    while top.getOutlineLevel() > 1:
        top = top.getParentTask()
    return json.loads(str(top.getText(1)))["project"], json.loads(str(task.getText(1)))["id"]


def check_written(example, folder):
    portfolio, activities = portfolio_and_forecast(example)
    names = {person["id"]: person.get("name", person["id"]) for person in portfolio["people"]}
    unslip("convert", example, "--to", "mspdi", "-o", folder / "written.xml")
    ours = {
        (row["project"], row["activity"]): (
            row["start"],
            row["finish"],
            [names[person] for person in people_on(activity)],
            len(activity.get("after", [])),
        )
        for activity, row in activities
    }
    theirs = {
        ids_of(task): (
            day(task.getStart()),
            day(task.getFinish()),
            [str(a.getResource().getName()) for a in task.getResourceAssignments() if a.getResource()],
            task.getPredecessors().size(),
        )
        for task in leaves(UniversalProjectReader().read(str(folder / "written.xml")))
    }
    return compare(f"out, {example.name}", ours, theirs)


def scheduled_plan(seed):
    """Forty tasks with half days, all link types, lags and holidays, dated by MPXJ's own scheduler."""
    draw = random.Random(seed)
    project = ProjectFile()
    calendar = project.addDefaultBaseCalendar()
    project.setDefaultCalendar(calendar)
    for holiday in draw.sample(range(2, 28), 3):
        calendar.addCalendarException(LocalDate.of(2027, 3, holiday))
    types = [RelationType.FINISH_START] * 4 + [
        RelationType.START_START,
        RelationType.FINISH_FINISH,
        RelationType.START_FINISH,
    ]
    tasks = []
    for number in range(40):
        task = project.addTask()
        task.setName(f"Task {number}")
        length = Duration.getInstance(float(draw.choice([0.5, 1, 2, 3.5, 8])), TimeUnit.DAYS)
        task.setDuration(length)
        task.setRemainingDuration(length)
        task.setActualDuration(Duration.getInstance(0, TimeUnit.DAYS))
        task.setPercentageComplete(Double.valueOf(0.0))
        for earlier in draw.sample(tasks[-8:], min(len(tasks), 2)):
            lag = Duration.getInstance(float(draw.choice([0, 0, 1, 2.5, -1])), TimeUnit.DAYS)
            task.addPredecessor(Relation.Builder().predecessorTask(earlier).type(draw.choice(types)).lag(lag))
        tasks.append(task)
    MicrosoftScheduler().schedule(project, LocalDateTime.of(2027, 3, 1, 8, 0))
    return project


def check_read(seed, folder):
    project = scheduled_plan(seed)
    MSPDIWriter().write(project, str(folder / "scheduled.xml"))
    ours = {
        activity["name"]: (row["start"], row["finish"])
        for activity, row in portfolio_and_forecast(folder / "scheduled.xml")[1]
    }
    theirs = {
        str(task.getName()): (day(task.getEffectiveCalendar().getNextWorkStart(task.getStart())), last_day(task))
        for task in leaves(project)
    }
    return compare(f"in, plan {seed}", ours, theirs)


def check_own_file(file, folder):
    """Both see the same tasks. Handed back, each ends on the day on which the forecast has it end."""
    activities = portfolio_and_forecast(file)[1]
    ours = {activity["origin"]["task"]: row["finish"] for activity, row in activities if "origin" in activity}
    unslip("convert", file, "--to", "mspdi", "-o", folder / "back.xml")
    after = UniversalProjectReader().read(str(folder / "back.xml"))
    theirs = {
        str(t.getUniqueID()): day(t.getFinish())
        if day(t.getFinish()) == ours.get(str(t.getUniqueID()))
        else last_day(t)
        for t in leaves(after)
    }
    return compare(f"in and back, {file.name}", ours, theirs)


with tempfile.TemporaryDirectory() as name:
    scratch = Path(name)
    results = [check_written(ROOT / "examples" / f"{size}.json", scratch) for size in ("small", "medium")]
    results += [check_read(seed, scratch) for seed in range(GENERATED_PLANS)]
    results += [check_own_file(Path(file), scratch) for file in sys.argv[1:]]
sys.exit(0 if all(results) else 1)
