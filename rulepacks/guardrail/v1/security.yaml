# yaml-language-server: $schema=../../../schemas/pack.json
tables:
  scanned:
    files: "**/*.{js,jsx,mjs,cjs,ts,tsx,prisma}"
    except: ["{dist,build,out,coverage,vendor,test,tests,e2e}/**", "**/{.next,.workflow,__tests__,__mocks__}/**", "**/*.{test,spec,min}.*"]
  # Findings that the user has accepted, each as `FILE:ID`. A policy adds to it with `acceptedRisks+`.
  acceptedRisks: []
  # A critical risk blocks, and a high one warns. With `inComments`, a pattern also counts there.
  risks:
    private-key:
      severity: critical
      inComments: true
      says: a private key
      fix: &secret "Move it to the environment, and rotate it."
      patterns:
        - '-----BEGIN [A-Z ]*PRIVATE KEY-----(?:\\n|\s)*[\w+/]{20}'
    access-token:
      severity: critical
      inComments: true
      says: an access token
      fix: *secret
      patterns:
        - '\b(?:AKIA[A-Z\d]{16}|[sr]k_live_\w{16,}|sk-(?:ant|proj)-[\w-]{20,}|gh[pousr]_\w{30,}|xox[bp]-[\w-]{20,})'
    hard-coded-secret:
      severity: critical
      says: a secret in the code
      fix: *secret
      patterns:
        - |
          (?x)
          (?:secret(?:_?key)?|api_?key)["']?                          # the name
          \s*(?::\s*string\s*)?(?:[:=]|\|\||\?\?)\s*["']              # an assignment or a fallback, up to the quote
          (?![^"']*(?:example|placeholder|change_?me|your[-_]|xxx))   # not a placeholder
          (?![/#.]|https?:)                                           # not a path or a URL
          (?!(?:x-|\w*_)?(?:api[-_]?key|(?:client|jwt)_?secret)["'])  # not the name of a header or a setting
          [^"'\s]{8,}["']                                             # eight characters or more
        - |
          (?x)
          (?:password|passwd|token)["']?                             # the name
          \s*(?::\s*string\s*)?(?:[:=]|\|\||\?\?)\s*["']             # an assignment or a fallback, up to the quote
          (?![^"']*(?:example|placeholder|change_?me|your[-_]|xxx))  # not a placeholder
          (?![/#.]|https?:)                                          # not a path or a URL
          (?![a-z]+\d?(?:[-_.](?:[a-z]+\d?|\d+))+["'])               # not a key or a class, such as text-red-500
          (?=[^"'\s]*\d)(?=[^"'\s]*[a-z])                            # with a digit and a letter
          [^"'\s]{8,}["']                                            # eight characters or more
        - '\bjwt\.(?:sign|verify)\s*\((?:[^(){},]|\{[^}]*\})+,\s*["''][^"'']+["'']'
        - '\b(?:postgres(?:ql)?|mysql|mongodb(?:\+srv)?|redis)://[^\s:@/"''`]*:(?!\$)[^\s@"''`]+@(?!localhost|127\.)'
    sql-injection:
      severity: critical
      says: SQL that is built from interpolated or concatenated values
      fix: Pass the values as parameters.
      patterns:
        - |
          (?x)
          \$(?:query|execute)RawUnsafe\s*(?:<[^()]*>)?\(\s*  # Prisma's unescaped calls
          (?:`[^`]*\$\{                                      # a template with a value
          |(?:"[^"\n]*"|'[^'\n]*')\s*\+\s*[^\s"']            # or a string with something added
          |(?:req|request|body|params)\.)                    # or a part of the request
        - |
          (?x)
          (?:[(=:]|\breturn)\s*`\s*                                          # a template with no tag
          (?:select\s[^`"]{1,500}?\sfrom\s+                                  # SELECT … FROM
          (?:\S+\s+(?:\w+\s+)?(?:where|order\s+by|limit|(?:\w+\s+)?join)\s)  # a table and a clause, which prose lacks
          |select\s+\*\s+from\s                                              # or SELECT *
          |insert\s+into\s+\S+\s*(?:\(|values)                               # or INSERT
          |update\s+\S+\s+set\s                                              # or UPDATE
          |delete\s+from\s+\S+\s+where\s)                                    # or DELETE
          [^`]*\$\{(?![^}]*(?:placeholders|["']\?["']))                      # then a value, unless it is a list of placeholders
        - |
          (?x)
          (?:[(=:]|\breturn)\s*(["'])                                        # a quoted string
          (?:select\s[^`"]{1,500}?\sfrom\s+                                  # SELECT … FROM
          (?:\S+\s+(?:\w+\s+)?(?:where|order\s+by|limit|(?:\w+\s+)?join)\s)  # a table and a clause, which prose lacks
          |select\s+\*\s+from\s                                              # or SELECT *
          |insert\s+into\s+\S+\s*(?:\(|values)                               # or INSERT
          |update\s+\S+\s+set\s                                              # or UPDATE
          |delete\s+from\s+\S+\s+where\s)                                    # or DELETE
          (?:(?!\1).)*\1\s*\+\s*[^\s"']                                      # the end of the string, and something added
    command-injection:
      severity: critical
      says: a shell command that is built from interpolated or concatenated values
      fix: Use execFile with a list of arguments.
      patterns:
        - |
          (?x)
          (?:(?<![.\w])|\b(?:child_?process(?:["']\))?|cp)\.)  # on its own, or as a method of child_process
          exec(?:Sync|Async)?\s*\(\s*                          # the call
          (?:`[^`]*\$\{                                        # a template with a value
          |(?:"[^"\n]*"|'[^'\n]*')\s*\+\s*[^\s"']              # or a string with something added
          |(?:req|request|body|params)\.)                      # or a part of the request
    code-injection:
      severity: critical
      says: text that is run as code
      fix: Parse the value instead.
      patterns:
        - |
          (?x)
          (?<![.\w$])                                              # not a method
          (?<!(?<!\b(?:return|await|else|void|yield))(?<=[a-z]) )  # not after a word of prose
          (?:eval|new Function)\s*\(                               # the call
          (?!\s*(?:(?:"[^"\n]*"|'[^'\n]*')\s*,?\s*)*\))            # unless every argument is a plain string
    raw-html:
      severity: high
      says: HTML that is not escaped
      fix: "Render it as text, or sanitise it."
      patterns:
        - 'dangerouslySetInnerHTML(?![^}]*(?:sanitize|purify))'
        - '\.(?:inner|outer)HTML\s*\+?=(?!=)(?!\s*["'']{2})'
        - 'document\.write\s*\('
    no-tls-check:
      severity: high
      says: a certificate check that is switched off
      fix: Trust the right certificate authority instead.
      patterns:
        - 'rejectUnauthorized\s*:\s*false'
        - 'NODE_TLS_REJECT_UNAUTHORIZED\W+0'
    open-cors:
      severity: high
      says: requests that are allowed from any origin
      fix: List the origins.
      patterns:
        - 'Access-Control-Allow-Origin["'']\s*[:,]\s*["'']\*'
    weak-hash:
      severity: high
      says: a weak hash
      fix: "Use SHA-256, and for passwords scrypt or Argon2."
      patterns:
        - 'createHash\s*\(\s*["''](?:md5|sha1)["'']'
    guessable-token:
      severity: high
      says: a secret from Math.random
      fix: Use crypto.randomUUID.
      patterns:
        - '(?:token|secret|password|session)\w*\s*[:=][^;\n]{0,80}Math\.random'
    public-secret:
      severity: high
      says: a secret that is sent to the browser
      fix: "Drop the NEXT_PUBLIC_ prefix, and use it on the server."
      patterns:
        - 'NEXT_PUBLIC_\w*(?:SECRET|PRIVATE|PASSWORD)'

references:
  risks.*.severity: { oneOf: [critical, high] }

facts:
  scannedFiles:
    from:
      - { files: $scanned.files, in: project, except: $scanned.except }
      - { from: $taskFiles, where: $item.isFile }
    unique: $item.file
  # A finding never quotes its line, which may hold a secret.
  securityFindings:
    rowsOf: $risks
    as: risk
    pick:
      scan: $scannedFiles
      pattern: $risk.patterns
      inComments: { test: $risk.inComments }
      pick:
        record:
          file: $item.file
          line: $item.line
          id: $risk.key
          key: "{{item.file}}:{{risk.key}}"
          severity: $risk.severity
          says: $risk.says
          fix: $risk.fix

checks:
  security:
    about: The code must have no critical security risk.
    why: A leaked secret or an injection flaw breaks no build, and can be exploited as soon as the code ships.
    group: security
    needs: [past-implementing]
    pass: "{{scannedFiles.count|file}} scanned"
    rules:
      risk:
        each: $securityFindings
        require: $item.key in $acceptedRisks
        warnWhen: $item.severity != 'critical'
        message: "{{item.id}} ({{item.severity}}): {{item.says}}"
        fix: "{{item.fix}}"
