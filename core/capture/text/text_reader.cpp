#include "core/capture/text/text_reader.h"

#include "core/capture/text/assistant_log.h"
#include "core/capture/text/json_lines.h"
#include "core/capture/text/program_log.h"

namespace fsuscope::capture {

void readText(Input& input, const Sink& sink, qint64 linesBefore) {
    Lines lines(input, linesBefore);
    Log log(sink, input.midnight());
    ProgramLog program(log);
    const QByteArray head = lines.head();
    if (isAssistantLog(head)) {
        readAssistantLog(lines, log, program);
    } else if (isJsonLines(head)) {
        readJsonLines(lines, log, program);
    } else {
        program.read(lines, [](qint64 number) { return Origin{.place = number}; });
    }
    program.finish();
    log.finish();
}

}  // namespace fsuscope::capture
