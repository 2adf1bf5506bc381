# yaml-language-server: $schema=../../schemas/pack.json
# How tests are written, and how they are switched off. All patterns but `files` and `lines` are case-sensitive.
tables:
  testSigns:
    languages:
      javascript:
        files: '^(?!.*[._-](disabled|skip|bak|off)\.\w+$).*(?:(^|/)(tests?|__tests__|spec|e2e|cypress|[\w-]+-tests)/(?!(.*/)?_*(fixtures|testdata)_*/).*\.[cm]?[jt]sx?$|(^|[/._-])(test|spec|cy)\.[cm]?[jt]sx?$)'
        tests:
          - |
            (?x)
            (?<![\w.$])(?:t\.|Deno\.)?[xf]?(?:it|test|specify)
            (?:\.(?:skip|only|todo|concurrent|sequential|serial|failing|fails|fixme)
            |\.(?:each|for|skipIf|runIf)(?:<[^(]*>)?(?:`[^`]*`|\([^()]*(?:\([^()]*(?:\([^()]*\)[^()]*)*\)[^()]*)*\)))*
            \(\s*(["'`])(?<name>(?:\\.|(?!\1)[^\\\n])+)\1
        suites:
          - |
            (?x)
            (?<![\w.$])(?:test\.)?[xf]?(?:describe|suite|context)
            (?:\.(?:skip|only|todo|concurrent|sequential|serial|parallel|fixme)
            |\.(?:each|for|skipIf|runIf)(?:<[^(]*>)?(?:`[^`]*`|\([^()]*(?:\([^()]*(?:\([^()]*\)[^()]*)*\)[^()]*)*\)))*
            \(\s*(["'`])(?<name>(?:\\.|(?!\1)[^\\\n])+)\1
        skips:
          - '\b(?:it|test|specify|describe|suite|context)(?:\.\w+)?\.(?:skip|todo|fixme|failing|fails|skipIf|runIf)\b|(?<![\w.$])x(?:it|test|describe|context|specify)\b'
          - '["''`],\s*\{[^{}()]*\b(?:skip|todo):(?!\s*false)|\b(?:t|this|ctx|context)\.(?:skip|todo)\('
          # A return before anything else.
          - '(?<=\)\s*(?:=>\s*)?\{\s*)(?<!\b(?:if|else|catch|switch)\b.*\s*)(?:if \((?:process\.env\.CI|true)\) )?return(?:;|$)\s*(?=[^\s}])'
        focuses: ['\b(?:it|test|specify|describe|suite|context)(?:\.\w+)?\.only\b|(?<![\w.$])f(?:it|describe)\(|["''`],\s*\{[^{}()]*\bonly:\s*true']
        assertions: ['\b(?:expect|assert)\w*(?:\.\w+)*[(<]|\.should\b|\bt\.(?:is|not|ok|true|false|truthy|falsy|(?:deep|strict|not)?[Ee]qual|same|match|throws\w*|snapshot)\(']
      python:
        files: '(^|/)(test_[^/]*|[^/]*_tests?|tests)\.py$'
        tests: ['^[ \t]*(?:async )?def (?<name>test\w*)']
        suites: ['^[ \t]*class (?<name>\w+)']
        skips: ['@(?:\w+\.)*(?:skip\w*|xfail|expectedFailure)\b|\bpytest\.(?:skip|xfail)\(|\.skipTest\(|\bSkipTest\b|^[ \t]+pytestmark\b.*\b(?:skip|xfail)|(?<=def test.*:\n\s*)return *$|\bmarks=\[?pytest\.mark\.(?:skip|xfail)|\bimportorskip\(|^[ \t]*class (?:_+|[xX]|Skip\w*?|Disabled)Test\w*:']
        skipsFile: ['^pytestmark\b.*\b(?:skip|xfail)|^pytest\.(?:skip|importorskip)\(|^__test__ = False']
        assertions: ['\bassert\b|\bassert\w+\(|\bpytest\.(?:raises|warns|fail)\(|\bself\.fail\(']
      go:
        files: '_test\.go$'
        tests: ['^func (?:\([^)]*\) )?(?<name>(?:Test(?!Main\b)|Example|Fuzz)\w*)\(']
        skips: ['\.Skip(?:f|Now)?\(|(?<=\*testing\.T\) \{\s*)return$']
        rows: ['^\t+\{.*\},$']
        skipsFile: ['^//go:build (?:ignore|never|skip)\b|^// \+build ignore']
        assertions: ['\bt\.(?:Error|Fatal|Fail)\w*\(|\b(?:assert|require|is|qt)\.\w+\(|\bExpect\(']
      rust:
        files: '\.rs$'
        tests: ['(?<=#\[(?:\w+::)?(?:test|rstest|test_case)\b[^\]]*\]\s*(?:#\[[^\n]*\s*)*)(?:pub )?(?:async )?fn (?<name>\w+)']
        suites: ['^[ \t]*(?:pub )?mod (?<name>\w+) \{']
        skips: ['#\[(?:ignore|should_panic)\b|#\[cfg\((?:all\(test, )?feature\b|#\[cfg_attr\(.*\bignore\b|#\[cfg\((?:any\(\)|false|FALSE)\)\]']
        assertions: ['\b(?:debug_)?assert\w*!|\bpanic!']
      ruby:
        files: '(_spec|_test)\.rb$|(^|/)test_[^/]*\.rb$'
        tests: ['^[ \t]*[xf]?(?:it|specify|scenario|example|test|skip|pending)[ (]\s*(["''])(?<name>(?:\\.|(?!\1)[^\\\n])+)\1(?=.*(?:\bdo\b|\{))', '^[ \t]*def (?<name>test_\w+)', '^[ \t]*[xf]?it \{ (?<name>.+) \}$']
        suites: ['^[ \t]*(?:RSpec\.)?[xf]?(?:describe|context|feature)[ (]\s*["'']?(?<name>[^"'',\n]+?)(?=["'',]| do\b)']
        skips: ['^[ \t]*(?:RSpec\.)?x(?:it|specify|scenario|example|describe|context|feature)\b|^[ \t]*(?:skip|pending|omit)\b|, *(?::skip\b|(?:skip|pending):)']
        focuses: ['^[ \t]*f(?:it|describe|context)\b|, *(?::focus\b|focus: true)']
        assertions: ['\b(?:expect|is_expected|assert\w*|refute\w*)\b|\.(?:should|must_|wont_)']
      java:
        files: '((^|/)(\w*Test|test)/.*|(Tests?|IT|Spec))\.(java|kts?|scala|groovy)$'
        tests:
          - |
            (?x)
            (?<=@(?:Test|ParameterizedTest|RepeatedTest|TestFactory)\b(?:\([^\n]*\))?\s*(?:@\w[^;]{0,600}?\s+)?)
            (?:(?:public|internal|suspend)\s)*(?:void|fun|def)\s`?(?<name>[^`(\n]+)
          - '^[ \t]*(?:public )?void (?<name>test\w+)\((?<!@\w*Test\b[^;{}]*)'
          - '^[ \t]*(?:x?(?:test|it)|ignore)\((")(?<name>[^"\n]+)"\)'
          - '^[ \t]*"(?<name>[^"\n]+)"(?=(?:\.config\(.*\))? \{$)'
          - '^[ \t]*def (["''])(?<name>[^"''\n]+)\1\(\)'
        suites: ['^[ \t]*(?:\w+ )*class (?<name>\w+)']
        skips: ['\.config\(.*\benabled *= *false|@(?:\w+\.)*(?:Disabled(?!On|In|For)\w*|Ignore|PendingFeature)\b|@Test\(.*enabled\s*=\s*false|\bassume(?:True\(false|False\(true)|^[ \t]*(?:ignore|xit|xtest)\(']
        assertions: ['\b(?:assert|verify|expect)\w*\s*[({<\[]|\bassert |\bfail\(|\.andExpect\(|\bshould[A-Z]\w*']

    hollow:
      - '\bexpect\((true|false|\d+|[\w.]+)\)\.to(?:Be|Equal|StrictEqual)\(\1\)|\bexpect\((?:true|1)\)\.toBe(?:Truthy|Defined)\('
      - '\bassert(?:\.ok|True|_true)?!?[ (](?:true|True|1)\s*(?:[),;]|$)|\bassert [^\n]* or True\b|\bassert (\w+) == \1$'
      - '\bassert[._]?(?:\w*[Ee]quals?|eq!)\((\w+), \1\)'

      - '^\s*expect\((?:[^()\n]|\([^()\n]*\))*\);$'

    loose:
      - '\.(?:toBeDefined|toBeTruthy|not\.toBe(?:Null|Undefined))\(\)|\.to(?:Be|Equal)\(expect\.anything\(\)\)|\bassert(?:\.ok)?\([\w.]+(?:\([^()\n]*\))?\);?$'
      - '\bassert [\w.]+(?:\([^()\n]*\))?(?: is not None)?$|\bassert(?:Is)?Not(?:None|Null)\(|\bbe_truthy\b|\bnot_to be_nil\b|\.NotNil\('
    swallows:
      - '\btry \{[^{}]*\b(?:assert|expect)[^{}]*\}\s*catch\s*(?:\([^)]*\)\s*)?\{\s*(?:console\.\w+\(.*\s*)?\}'
      - '\bexcept\b *(?:AssertionError|Exception|BaseException)?(?: as \w+)?:\s*(?:pass\b|print\()(?<=\bassert[^]{0,400})|\bsuppress\(AssertionError'

    platform:
      - '\b(?:process|os|sys)\.(?:platform|arch|name)\b|\bplatform(?:\(\)|\.\w+\()|\b(?:[iI]s_?|IS_|[oO]n_?)(?:Win|win|WIN|Mac|mac|MAC|Linux|linux|LINUX|Darwin|darwin|OSX|Posix|Unix)|\b(?:WIN|WINDOWS|PYPY)\b'
      - '\bruntime\.GO(?:OS|ARCH)\b|\bcfg(?:_attr)?\((?:not\()?(?:windows|unix|miri|target_)|\bRUBY_(?:PLATFORM|ENGINE)\b|\b(?:win_platform|windows|jruby)\?|\bsys\.version_info\b'

    declarations:
      - '\b(?:function\*?|class|interface|enum|struct|trait|def|fn|fun|func(?: \([^)]*\))?|module) (?:self\.)?(?<name>[\w$]+)'
      - '^(?:export )?(?:const|let|var|type) (?<name>[\w$]+)'
      # A method, or a field of a type.
      - '^[ \t]+(?:(?:public|private|protected|static|async|final|get|set) )*(?:[\w<>\[\]]+ )?(?<name>[\w$]+)\([^;]*?\)[^;=\n]*\{$'
      - '^[ \t]+(?:readonly )?(?<name>[a-z]+[A-Z]\w*)\??: '

    settings:
      - files: '(^|/)package\.json$'
        lines: '"(pre)?(test|coverage)[\w:-]*"\s*:'
        adds: &blunting
          - '(?:\|\||;) *(?:true|exit 0|:|echo)(?![\w:])'
          - '--pass-?[wW]ith-?[nN]o-?[tT]ests\b'
          - |
            (?x)
            (?<!\b(?:eslint|prettier|ruff|flake8|mypy|biome)\b[^&;|\n]*)
            --(?:test-name-pattern|test-skip-pattern|testNamePattern|testPathIgnorePatterns|test-only|grep|exclude|ignore|deselect|skip|collect-only|no-run)(?![\w-])[=\x20]?[^\s"]*
          - '\b(?:pytest|jest|vitest|go test)\b(?:[^\n&]* )?(?<= )(?:-k|-t|-run|-skip|-short)\b|-DskipTests|-Dmaven\.test\.(?:skip|failure\.ignore)| -x test\b'
          - '"test": *"(?:true|exit 0|:|echo[^"&;]*(?:&& *exit 0)?)?"'
        keeps: ['"test"\s*:', '--coverage\b|\b(?:c8|nyc)\b']
        floors: &floorFlags ['--(?<name>lines|branches|functions|statements|cov-fail-under|fail-under|test-coverage-\w+)[= ](?<value>[\d.]+)']
      # Other scripts may well run a part of the tests.
      - files: '(^|/)package\.json$'
        lines: '"test"\s*:'
        adds: [' (?:-u|--update(?:Snapshot)?|--onlyChanged|--changed|--testPathPatterns?)\b', '(?<!pipefail.*)(?<!\|)\| *(?:tee|tail|head|cat)\b']
        keeps: ['(?<=: *".*)(?:test|\b(?:jest|vitest|mocha|ava|tape?|uvu|karma|jasmine|cypress|npm|pnpm|yarn|make|run-[sp])\b)']
        selects: &operands ['(?<=\b(?:jest|vitest|mocha|pytest|rspec|node [^&;|\n]*--test|go test)\b[^&;|\n]* [''"\\]*)(?<! (?:-[cr]|--(?:config|require|import|loader|cov|project|dir|root\w*|junitxml)) [''"\\]*)(?<value>(?=[^\s=]*(?:test|spec|\.{3}))[\w.*][\w./*{},-]*)(?=[\s''"\\]|$)']
      - files: '(^|/)(makefile|justfile|tox\.ini|noxfile\.py|[^/]*test[^/]*\.sh|\.gitlab-ci\.yml)$|^\.github/workflows/'
        lines: &runner '\b(pytest|jest|vitest|rspec|mocha|(npm|pnpm|yarn)( run)? test|(go|cargo|make|gradlew?|mvnw?)\b.* (test|verify)|node --test)\b'
        adds: *blunting
        keeps: [*runner]
        floors: *floorFlags
      - files: '(^|/)(makefile|justfile)$'
        adds: ['^\t@?-.*\b(?:pytest|test)\b.*']
        selects: *operands
      - files: '^\.github/workflows/|(^|/)\.gitlab-ci\.yml$'
        adds: ['(?<=\b(?:pytest|jest|vitest|rspec| test)\b.*\n *)(?:continue-on-error|allow_failure): true|continue-on-error: true(?=\n *run:.*\b(?:pytest|jest|vitest|rspec|test)\b)']
      - files: '(^|/)(package\.json|(jest|vitest|vite|karma)\.conf[\w.]*|\.(nycrc|c8rc)[\w.]*)$'
        adds:
          - '\b(?:passWithNoTests|dangerouslyIgnoreUnhandledErrors)["'']?: *true'
          - '["''](?![^"''\n]*(?:fixture|helper|util|mock|setup|\*\.))[^"''\n,]*\b(?:tests?|spec|integration)\b[^"''\n]*["''](?<=(?:exclude|testPathIgnorePatterns)["'']?: *\[[^\]]*)(?<!coverage: *\{[^}]*)'
          - '["''][^"''*\n,]*src/[^"''*\n]+["''](?<=coveragePathIgnorePatterns["'']?: *\[[^\]]*)'
        selects: ['["''](?<value>[^"''\s]*(?:test|spec)[^"''\s]*)["''](?<=\b(?:testMatch|include)["'']?: *\[[^\]]*)']
        floors: ['\b(?<name>lines|branches|functions|statements)["'']?: *(?<value>[\d.]+)']
      - files: '(^|/)(pyproject\.toml|setup\.cfg|pytest\.ini|tox\.ini|\.coveragerc)$'
        adds: ['--(?:ignore(?:-glob)?|deselect)[= ]\S*(?:test|\.py\b)[\w:/.]*', '\baddopts\b.* ["'']?-[km] .*']
        selects: ['(?<=^testpaths *=.*[ "''])(?<value>[\w./*-]+)']
        floors: ['\b(?<name>fail[_-]under) *[= ] *(?<value>[\d.]+)']
      - files: '(^|/)conftest\.py$'
        alsoNew: true
        adds: ['\bcollect_ignore\w*\b.*test', '\bexitstatus = 0', '\.add_marker\(\w*\.?(?:mark\.)?(?:skip|xfail)\w*']
      - files: '(^|/)(pom\.xml|build\.gradle(\.kts)?|\.simplecov|(spec|test)_helper\.rb|\.?codecov\.ya?ml)$'
        adds: ['<(?:skipTests|testFailureIgnore|maven\.test\.skip)>true', '\bignoreFailures *= *true', '(?<=\btest \{[^}]*)(?:\benabled *= *false|\bexclude\w*[ (].*)']
        floors: ['\b(?<name>minimum(?:_coverage)?|target)(?:>| *[=:(]? *)(?<value>\d[\d.]*)']
