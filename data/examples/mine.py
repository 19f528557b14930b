import csv, os, random, sys

head, *jobs = csv.reader(sys.stdin)  # job, r, a time for each stage, q, type
q, best = head.index("q"), float("inf")
random.seed(int(os.environ["FLOWSHOP_SEED"]))

while True:  # Move one job, and keep the move unless it is worse. The time limit ends this.
    order = jobs.copy()
    order.insert(random.randrange(len(jobs)), order.pop(random.randrange(len(jobs))))
    makespan = 0.0
    free: dict[tuple[int, str], float] = {}  # when each machine is free
    for job in order:
        end = float(job[1])
        for stage in range(2, q):
            machine = stage, job[q + 1] if head[stage].endswith(("b", "by type")) else ""
            end = free[machine] = max(end, free.get(machine, 0)) + float(job[stage])
        makespan = max(makespan, end + float(job[q]))
    if makespan < best:
        csv.writer(sys.stdout).writerow(job[0] for job in order)
    jobs, best = (order, makespan) if makespan <= best else (jobs, best)
