#include "core/codegen/code_writer.h"

#include "core/state/diagnostic.h"

#include <cmath>

namespace fragstack {

void CodeWriter::add(std::string_view lines, const std::vector<std::string>& values) {
    std::string text;
    std::size_t used = 0;
    for (const char letter : lines) {
        if (letter == '\n') {
            addLine(text);
            text.clear();
        } else if (letter == '$') {
            text += values.at(used++);
        } else {
            text += letter;
        }
    }
    addLine(text);
}

void CodeWriter::addLine(const std::string& text) {
    if (text.starts_with('}') || text.starts_with(']'))
        --m_indent;
    m_lines.push_back({text.empty() ? 0 : m_indent, text});
    if (text.ends_with('{') || text.ends_with('['))
        ++m_indent;
}

void CodeWriter::note(CodeNote note, std::vector<std::string> arguments) {
    m_lines.push_back({m_indent, {}, note, std::move(arguments)});
}

void CodeWriter::noteIf(bool applies, CodeNote note, std::vector<std::string> arguments) {
    if (applies)
        this->note(note, std::move(arguments));
}

std::string floatLiteral(float value) {
    if (std::isnan(value))
        return "NAN";
    if (std::isinf(value))
        return value > 0 ? "INFINITY" : "-INFINITY";
    const std::string digits = shortestText(value);
    return digits + (digits.find_first_of(".e") == std::string::npos ? ".0f" : "f");
}

std::string floatLiterals(const Color& color) {
    std::vector<std::string> parts;
    for (const float value : color)
        parts.push_back(floatLiteral(value));
    return joined(parts, ", ");
}

std::string hexLiteral(std::uint32_t value) {
    std::string text = "0x";
    for (int shift = value > 0xFF ? 28 : 4; shift >= 0; shift -= 4)
        text += "0123456789ABCDEF"[value >> shift & 0xF];
    return text;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (const std::string& part : parts)
        text.append(text.empty() ? "" : separator).append(part);
    return text;
}

} // namespace fragstack
