<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/flowshop/Studio">
    <file>style.css</file>
  </gresource>
  <gresource prefix="/org/flowshop/Studio/ui">
    <file preprocess="xml-stripblanks">chart-pane.ui</file>
    <file preprocess="xml-stripblanks">chart-view.ui</file>
    <file preprocess="xml-stripblanks">column-chooser.ui</file>
    <file preprocess="xml-stripblanks">column-preview.ui</file>
    <file preprocess="xml-stripblanks">compare-page.ui</file>
    <file preprocess="xml-stripblanks">comparison-form.ui</file>
    <file preprocess="xml-stripblanks">comparison-view.ui</file>
    <file preprocess="xml-stripblanks">design-form.ui</file>
    <file preprocess="xml-stripblanks">details.ui</file>
    <file preprocess="xml-stripblanks">experiment-page.ui</file>
    <file preprocess="xml-stripblanks">experiment-results.ui</file>
    <file preprocess="xml-stripblanks">experiment-status.ui</file>
    <file preprocess="xml-stripblanks">export-button.ui</file>
    <file preprocess="xml-stripblanks">gantt-view.ui</file>
    <file preprocess="xml-stripblanks">generate-dialog.ui</file>
    <file preprocess="xml-stripblanks">header-bar.ui</file>
    <file preprocess="xml-stripblanks">help-window.ui</file>
    <file preprocess="xml-stripblanks">import-dialog.ui</file>
    <file preprocess="xml-stripblanks">job-table.ui</file>
    <file preprocess="xml-stripblanks">job-view.ui</file>
    <file preprocess="xml-stripblanks">kept-list.ui</file>
    <file preprocess="xml-stripblanks">kept-tick.ui</file>
    <file preprocess="xml-stripblanks">key-figures.ui</file>
    <file preprocess="xml-stripblanks">learn-page.ui</file>
    <file preprocess="xml-stripblanks">manual-parts.ui</file>
    <file preprocess="xml-stripblanks">manual-view.ui</file>
    <file preprocess="xml-stripblanks">message-bar.ui</file>
    <file preprocess="xml-stripblanks">method-chooser.ui</file>
    <file preprocess="xml-stripblanks">method-list-row.ui</file>
    <file preprocess="xml-stripblanks">method-list.ui</file>
    <file preprocess="xml-stripblanks">method-picker.ui</file>
    <file preprocess="xml-stripblanks">method-row.ui</file>
    <file preprocess="xml-stripblanks">new-dialog.ui</file>
    <file preprocess="xml-stripblanks">page-tabs.ui</file>
    <file preprocess="xml-stripblanks">param-row.ui</file>
    <file preprocess="xml-stripblanks">params-dialog.ui</file>
    <file preprocess="xml-stripblanks">playback-panel.ui</file>
    <file preprocess="xml-stripblanks">plot-view.ui</file>
    <file preprocess="xml-stripblanks">preview-cell.ui</file>
    <file preprocess="xml-stripblanks">prompt.ui</file>
    <file preprocess="xml-stripblanks">puzzle-panel.ui</file>
    <file preprocess="xml-stripblanks">race-panel.ui</file>
    <file preprocess="xml-stripblanks">record-list.ui</file>
    <file preprocess="xml-stripblanks">record-row.ui</file>
    <file preprocess="xml-stripblanks">result-cell-view.ui</file>
    <file preprocess="xml-stripblanks">result-table-view.ui</file>
    <file preprocess="xml-stripblanks">sample-chooser.ui</file>
    <file preprocess="xml-stripblanks">scene-button.ui</file>
    <file preprocess="xml-stripblanks">schedule-page.ui</file>
    <file preprocess="xml-stripblanks">shortcuts.ui</file>
    <file preprocess="xml-stripblanks">stack-view.ui</file>
    <file preprocess="xml-stripblanks">step-panel.ui</file>
    <file preprocess="xml-stripblanks">term-row.ui</file>
    <file preprocess="xml-stripblanks">title-row.ui</file>
    <file preprocess="xml-stripblanks">window.ui</file>
  </gresource>
</gresources>
