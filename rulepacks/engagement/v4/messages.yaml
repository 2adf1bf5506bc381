# yaml-language-server: $schema=../../../schemas/pack.json
# What the protocol says to its user. `language` in agency.config.yaml chooses; the first is the default.
tables:
  messages:
    en:
      askBrief: What is the task?
      askDomain: "Is this {{it.choices}} work?"
      askDeliverable: What should be delivered? (an empty line ends the list)
      askDoneWhen: How will we see that it is done? (an empty line ends the list)
      collision: |-
        The engagement {{engagementTitle}} is still under way: iteration {{iteration}}, last verdict {{it.verdict}}.
        Is the new task a part of it, or should it be closed first?
      preflightFailed: |-
        Validation needs tools that cannot be reached:
        {{it.items}}
        Say when they are ready, and the check will run again.
      started: "The task is for {{it.domain}}-lead (reason for the domain: {{it.reason}}). Criteria: {{it.criteria}}. ux_heavy: {{it.ux}}. Tools checked: {{it.tools}}."
      danger: |-
        This work contains an operation that cannot be undone:
        {{it.items}}
        Do you allow it? (yes / no / explain)
      budgetNear: |-
        {{engagementTitle}} was sent back, and the budget ends with iteration {{iteration}}. Still blocking:
        {{it.items}}
        Go on, or rethink the scope?
      budgetSpent: |-
        {{engagementTitle}} has used its {{lastAllowedIteration|iteration}} and is not accepted. Still blocking:
        {{it.items}}
        Allow another, rethink the scope, or close it?
      repeated: |-
        Rework has not cleared this blocker of {{engagementTitle}}, so the criterion itself may be wrong:
        {{it.items}}
        Reword it, narrow the scope, or close the engagement?
      choices: |-
        What do you decide?
        1. Let the director decide: {{directiveCommand}} --decision PROCEED
        2. Send it back now: {{directiveCommand}} --decision REJECT --reasons TEXT
        3. Rule on findings yourself: {{directiveCommand}} --decision DIRECTED --address finding-N --override finding-M
      accepted: |-
        {{engagementTitle}} is accepted. Delivered:
        {{it.items}}
      deferred: |-
        Deferred:
        {{it.items}}
      aborted: "{{engagementTitle}} was stopped, and is archived in {{it.folder}}."
      archived: "{{engagementTitle}} is archived in {{it.folder}}."
      archivalPending: "The verdict on {{engagementTitle}} stands, but archiving failed: {{it.error}}. It will be tried again once that is fixed."
    ru:
      askBrief: В чём задача?
      askDomain: "Это работа для {{it.choices}}?"
      askDeliverable: Что должно получиться? (пустая строка завершает список)
      askDoneWhen: По какому признаку видно, что всё готово? (пустая строка завершает список)
      collision: |-
        Работа над {{engagementTitle}} ещё идёт: итерация {{iteration}}, последний вердикт — {{it.verdict}}.
        Новая задача входит в неё, или её нужно сначала закрыть?
      preflightFailed: |-
        Для проверки нужны инструменты, которые сейчас недоступны:
        {{it.items}}
        Напишите, когда они заработают, и проверка повторится.
      started: "Задача передана {{it.domain}}-lead. Критерии: {{it.criteria}}. ux_heavy: {{it.ux}}. Проверены инструменты: {{it.tools}}."
      danger: |-
        В работе есть необратимая операция:
        {{it.items}}
        Разрешаете её? (да / нет / поясните)
      budgetNear: |-
        Работа {{engagementTitle}} возвращена на доработку, а бюджет заканчивается итерацией {{iteration}}. Что мешает принять:
        {{it.items}}
        Продолжать или пересмотреть объём?
      budgetSpent: |-
        Бюджет итераций {{engagementTitle}} ({{lastAllowedIteration}}) исчерпан, а работа не принята. Что мешает принять:
        {{it.items}}
        Разрешить ещё одну, пересмотреть объём или закрыть?
      repeated: |-
        Доработка не сняла это замечание по {{engagementTitle}}, так что дело может быть в самом критерии:
        {{it.items}}
        Переформулировать его, сократить объём или закрыть работу?
      choices: |-
        Что вы решаете?
        1. Передать директору: {{directiveCommand}} --decision PROCEED
        2. Сразу вернуть на доработку: {{directiveCommand}} --decision REJECT --reasons ТЕКСТ
        3. Решить по замечаниям самому: {{directiveCommand}} --decision DIRECTED --address finding-N --override finding-M
      accepted: |-
        Работа {{engagementTitle}} принята. Результат:
        {{it.items}}
      deferred: |-
        Отложено:
        {{it.items}}
      aborted: "Работа {{engagementTitle}} остановлена и перенесена в {{it.folder}}."
      archived: "Работа {{engagementTitle}} перенесена в {{it.folder}}."
      archivalPending: "Вердикт по {{engagementTitle}} остаётся в силе, но перенести в архив не удалось: {{it.error}}. После исправления будет новая попытка."

facts:
  engagementTitle: { if: $isSecondary, then: "{{engagementName}} ({{domain}})", else: $engagementName }
  directiveCommand: { join: [agency directive, $ownFolder], by: " " }
