<?xml version="1.0" encoding="UTF-8"?>
<!--
  The lessons of the Learn page. tests/teach/test-lessons.c holds their claims against the engine.

  A scene is a button, and what it puts on the chart; the first opens with the lesson. A lesson without scenes is the puzzle.
    jobs     a file in examples/, or "family jobs machines seed"
    order    the jobs' names; by default as in the file
    method   as the command "compare" takes it
    opening  runs the method: first-step, playing or result
    bound    draws that bound
    plot     shows only makespan, fingerprint, temperature, slow-cooling or acceptance
    figure   the number of the thesis's figure that it stands for
    table, by-job, optimum: "true" shows the job table, one row a job, and the optimum
-->
<lessons>
  <lesson>
    <title>The Problem</title>
    <p>A workshop makes several types of product. Every job passes through one common machine, Mc, and then through the
      machine dedicated to its type. A machine runs one job at a time, and never interrupts it.</p>
    <p>A job has four times. It is released at r, runs for a on Mc and for b on its own machine, and then takes q to be
      delivered. Delivery needs no machine, so any number of jobs can be on their way at once.</p>
    <p>All that we choose is the order of the jobs. Each then starts as early as it can. We want the last delivery to come
      as soon as possible: that time is the makespan.</p>
    <p>Five jobs have 120 orders. Twenty have more than two billion billion, so trying them all is no method.</p>
    <try>This order ends at 34. Drag J4 along Mc, and find the place for it that gives 31.</try>
    <scene jobs="critical-path" table="true">By machine</scene>
    <scene jobs="critical-path" table="true" by-job="true">One row a job</scene>
  </lesson>

  <lesson>
    <title>The Critical Path</title>
    <p>Why does this schedule end at 34? Follow the red line. J1 is released at 2. Mc then works for 13 without a pause,
      until J4 leaves it. J4 runs for 5 on its machine, and takes 14 to deliver. 2 + 13 + 5 + 14 = 34.</p>
    <p>Every schedule has such a critical path, told by three jobs: the release of u, Mc from u to v, one dedicated machine
      from v to w, and the delivery of w.</p>
    <p>An operation on the path has no slack: delay it, and the makespan grows by as much. Other operations can slip a
      little at no cost.</p>
    <p>So a change can only help if it breaks the path. Swapping two jobs in the middle of one of its stretches leaves the
      sum as it was, and may make another path longer still.</p>
    <try>Click on each term under Critical Path, to see it in the chart. Then swap J2 and J3 on Mc. Why can that not
      help?</try>
    <scene jobs="critical-path">Five jobs</scene>
    <scene jobs="workshop">Twelve jobs</scene>
  </lesson>

  <lesson>
    <title>Lower Bounds</title>
    <p>To judge a schedule without knowing the best one, we look for a time that no schedule can beat: a lower bound.</p>
    <p>Each bound here has three parts. Some jobs cannot start before a certain time; they need a certain amount of work;
      and whichever ends last still has some way to go. The chart draws these parts in green, with all else left out.</p>
    <p>Bounds differ in the bottleneck that they suspect: one long job, the common machine, or a dedicated one. All are
      true, so the highest is the one to keep.</p>
    <p>A schedule that meets a bound is optimal. One that does not may be poor, or the bound may be weak: the gap alone
      cannot tell which.</p>
    <try>Click on each of the six bounds in turn. Which are tightest here, and which machine do they blame?</try>
    <scene jobs="critical-path" bound="lb1">Five jobs</scene>
    <scene jobs="F3 12 3 6" bound="lb5">A busy dedicated machine</scene>
  </lesson>

  <lesson>
    <title>Johnson and Heuristics</title>
    <p>With two machines in a row and nothing else, Johnson’s rule gives the best order. Jobs that are quicker on the first
      machine go first, shortest first, to feed the second machine early. The others follow, with the shortest on the second
      machine last, to end soon.</p>
    <p>Our problem has more to it, so the thesis’s heuristics fold the four times into two virtual ones, x and y, and apply
      the rule to those. They are instant, but promise nothing.</p>
    <p>Potts’s way is to apply the rule only to jobs that are already released, so that Mc never waits for a favourite. NEH
      uses no such rule: it inserts the jobs one by one, each where it does least harm.</p>
    <try>Step through H1 with the › button, and say which job comes next before it appears. It ends at 33. Does Potts do
      better?</try>
    <scene jobs="heuristics" method="h1" opening="first-step">Johnson’s rule (H1)</scene>
    <scene jobs="heuristics" method="h3" opening="first-step">A slope (H3)</scene>
    <scene jobs="heuristics" method="h5" opening="first-step">Potts (H5)</scene>
    <scene jobs="heuristics" method="neh" opening="first-step">Insertion (NEH)</scene>
  </lesson>

  <lesson>
    <title>Local Optima</title>
    <p>A search improves an order by small moves. The orders that are one move away are its neighbourhood. With 12 jobs,
      there are 11 swaps of adjacent jobs, 66 swaps of any two, and 121 ways to move one job elsewhere.</p>
    <p>Descent takes the best move for as long as that shortens the makespan. It stops at a local optimum: an order that no
      neighbour beats.</p>
    <p>A local optimum need not be the best order. Getting out may take two moves, of which the first gains nothing or even
      loses. A larger neighbourhood costs more at each step. It tends to have fewer such traps, but promises nothing.</p>
    <try>All three descents start from the same order. Step each to its end. Which get stuck, and how far from the
      optimum?</try>
    <scene jobs="workshop" method="descent:start=file,neighbourhood=adjacent" opening="first-step" optimum="true">Adjacent swaps</scene>
    <scene jobs="workshop" method="descent:start=file,neighbourhood=swap" opening="first-step" optimum="true">Any swap</scene>
    <scene jobs="workshop" method="descent:start=file,neighbourhood=insert" opening="first-step" optimum="true">Insertion</scene>
  </lesson>

  <lesson>
    <title>Tabu Search</title>
    <p>Tabu search never stops at a local optimum: it takes the best move even when that is worse. So that the next step
      does not just undo it, the last ten moves are forbidden. They are the tabu list.</p>
    <p>A short memory is not enough. Once the order and the list are both as they were before, the search repeats itself
      for ever. A fingerprint, one number for each order, makes such a cycle visible. The makespan stalls.</p>
    <p>The cure is a kick: now and then, go back to the best order, forget the list, and make ten random moves.</p>
    <try>Step on with the › button until a better move is forbidden, and find it on the map and in the list. Then set
      figure 3.3 against 3.4: the same hundred jobs, without kicks and with them.</try>
    <scene jobs="critical-path" method="ts2:start=file" opening="first-step">Step by step</scene>
    <scene figure="3.1" jobs="F3 100 5 4" method="ts1:kicks=off,iterations=400" opening="result" plot="fingerprint">A cycle</scene>
    <scene figure="3.2" jobs="F3 50 5 2" method="ts1:kicks=off,iterations=200" opening="result" plot="makespan">It stalls</scene>
    <scene figure="3.3" jobs="F3 100 5 4" method="ts1:kicks=off" opening="result" plot="makespan">Without kicks</scene>
    <scene figure="3.4" jobs="F3 100 5 4" method="ts1" opening="result" plot="makespan">With kicks</scene>
  </lesson>

  <lesson>
    <title>Simulated Annealing</title>
    <p>Annealing looks at one random move at a time. If the move is no worse, it is taken. If it is worse by Δ, it is taken
      with probability exp(−Δ/T), where T is the temperature.</p>
    <p>While T is high, nearly every move is taken and the search wanders freely. As T falls, it takes only small
      worsenings, and settles.</p>
    <p>The thesis cools in two slopes: by 40 % every twenty iterations for the first 200, then by 1.1 %. That starts very hot
      and ends rather warm. The tuned annealing starts cooler, runs longer, and does better.</p>
    <try>Step through the first moves: is any refused? Then drag the slider to near the end, and compare the
      probabilities.</try>
    <scene jobs="workshop" method="annealing:start=file,stop-at-bound=off" opening="first-step">Step by step</scene>
    <scene figure="3.5" jobs="F3 100 5 4" method="annealing" opening="result" plot="temperature">Two slopes</scene>
    <scene figure="3.6" jobs="F3 100 5 4" method="annealing" opening="result" plot="slow-cooling">The slow slope</scene>
    <scene figure="3.7" jobs="F3 100 5 4" method="annealing" opening="result" plot="acceptance">Acceptance</scene>
  </lesson>

  <lesson>
    <title>Overtaking</title>
    <p>So far, each dedicated machine has taken its jobs in the order of Mc. That is a permutation schedule, and it is all
      that our methods search. Nothing in the workshop demands it.</p>
    <p>Here J1 is released first, and is long on M1. J2 comes later, and is short but has far to travel. J1 first gives 39,
      as J2 waits behind it. J2 first gives 38, as Mc stands idle until its release.</p>
    <p>The best is to mix the two: J1 uses Mc while J2 is not there yet, and then lets J2 overtake on M1.</p>
    <p>This is why “optimal” always says among which schedules: permutations, or all.</p>
    <try>With J1 first, drag J2, the thin bar on M1, in front of it. You get 36: less than 38, the optimum among
      permutations.</try>
    <scene jobs="overtaking" table="true" optimum="true">J1 first</scene>
    <scene jobs="overtaking" order="J2 J1" table="true" optimum="true">J2 first</scene>
  </lesson>

  <lesson>
    <title>Beat the Solver</title>
    <p>Here are seven random jobs. All eleven heuristics have tried to order them, and every one has missed the best order.
      The exact method knows it, and will not tell until you ask.</p>
    <p>Use what you have learnt. Read the critical path, since only a move that breaks it can help. Let Mc start early, feed
      the busiest machine first, and end on a job with little left to do. You may have to get worse before you get
      better.</p>
    <try>Drag the jobs along Mc until you beat the heuristics. Then go on to the optimum.</try>
  </lesson>
</lessons>
