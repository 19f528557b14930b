<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/flowshop/Studio/manual">
    <file>access.md</file>
    <file>command-line.md</file>
    <file>comparing.md</file>
    <file>experiments.md</file>
    <file>exporting.md</file>
    <file>file-formats.md</file>
    <file>glossary.md</file>
    <file>images/by-hand.png</file>
    <file>images/comparison.png</file>
    <file>images/experiment.png</file>
    <file>images/lesson.png</file>
    <file>lines.md</file>
    <file>methods.md</file>
    <file>proof.md</file>
    <file>replication.md</file>
    <file>teaching.md</file>
    <file>window.md</file>
  </gresource>
</gresources>
