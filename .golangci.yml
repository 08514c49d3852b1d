version: "2"
run:
  tests: true
linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - depguard
    - errorlint
    - gocritic
    - intrange
    - lll
    - misspell
    - nilerr
    - revive
    - unconvert
    - unparam
    - usestdlibvars
    - wastedassign
  settings:
    lll:
      line-length: 120
      tab-width: 4
    # Who may import whom; docs/architecture.md gives the reasons. Tests may import anything.
    # A name stands for every package that it begins, unless it ends in $. The longer name wins.
    depguard:
      rules:
        product:
          list-mode: lax
          files:
            - "!$test"
            - "!${config-path}/internal/dev/**"
          deny:
            - {pkg: fsmfig/internal/dev, desc: only maintainers run it}
        below-the-program:
          list-mode: lax
          files:
            - "!$test"
            - "!${config-path}/main.go"
            - "!${config-path}/internal/{app,dev}/**"
          deny:
            - {pkg: fsmfig/internal/app, desc: the program is on top}
        utilities:
          list-mode: lax
          files:
            - "!$test"
            - "${config-path}/internal/**"
            - "!${config-path}/internal/{app,dev}/**"
          allow:
            - fsmfig/internal/spelling$
          deny:
            - {pkg: fsmfig/, desc: "a utility is at the bottom, and may use only spelling"}
        finite-automata:
          list-mode: strict
          files:
            - "!$test"
            - "${config-path}/fsm/*.go"
          allow:
            - $gostd
            - fsmfig/fsm/internal/
        other-machines:
          list-mode: strict
          files:
            - "!$test"
            - "${config-path}/fsm/*/**"
            - "!${config-path}/fsm/{format,internal}/**"
          allow:
            - $gostd
            - fsmfig/fsm$
            - fsmfig/fsm/internal/
        formats:
          list-mode: lax
          files:
            - "!$test"
            - "${config-path}/fsm/{format,internal}/**"
          deny:
            - {pkg: fsmfig/dsl, desc: a format knows only machines}
            - {pkg: fsmfig/render, desc: a format knows only machines}
            - {pkg: fsmfig/gallery, desc: a format knows only machines}
        syntax:
          list-mode: lax
          files:
            - "!$test"
            - "${config-path}/dsl/internal/syntax/**"
          deny:
            - {pkg: fsmfig/fsm, desc: the parser builds no machine}
            - {pkg: fsmfig/render, desc: the parser draws nothing}
        figures:
          list-mode: lax
          files:
            - "!$test"
            - "${config-path}/render/**"
          deny:
            - {pkg: fsmfig/dsl, desc: "the language calls render, never the reverse"}
            - {pkg: fsmfig/gallery, desc: the gallery is written in the language}
        drawing:
          list-mode: lax
          files:
            - "!$test"
            - "${config-path}/render/internal/**"
            - "!${config-path}/render/internal/{depict,panel}/**"
          deny:
            - {pkg: fsmfig/fsm, desc: only depict and panel know machines}
            - {pkg: fsmfig/render/internal/depict, desc: the drawing packages work on plain data}
            - {pkg: fsmfig/render/internal/panel, desc: the drawing packages work on plain data}
        depict:
          list-mode: lax
          files:
            - "!$test"
            - "${config-path}/render/internal/depict/**"
          deny:
            - {pkg: fsmfig/render/internal/panel, desc: depict ends at a diagram}
            - {pkg: fsmfig/render/internal/layout, desc: depict ends at a diagram}
            - {pkg: fsmfig/render/internal/route, desc: depict ends at a diagram}
            - {pkg: fsmfig/render/internal/paint, desc: depict ends at a diagram}
        diagram:
          list-mode: lax
          files:
            - "!$test"
            - "${config-path}/render/internal/diagram/**"
          deny:
            - {pkg: fsmfig/render/internal/layout, desc: a diagram is plain data}
            - {pkg: fsmfig/render/internal/route, desc: a diagram is plain data}
            - {pkg: fsmfig/render/internal/paint, desc: a diagram is plain data}
        graphviz:
          list-mode: lax
          files:
            - "!$test"
            - "!${config-path}/render/internal/{graphviz,gvcache}/**"
          deny:
            - {pkg: github.com/goccy/go-graphviz, desc: "its state is global, so one package calls it"}
  exclusions:
    rules:
      # The catalogue is not all in English.
      - {path: render/internal/phrase/, linters: [misspell]}
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
