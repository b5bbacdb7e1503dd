// The widths of characters, and glyphs that are loaded when they are first drawn.

#include <imgui.h>

#include <cmath>
#include <filesystem>

#include "gui/kinds.hpp"
#include "tests/headless.hpp"
#include "tests/unit/support.hpp"
#include "text/unicode.hpp"

using namespace rcma;
using namespace rcma::gui;
using namespace rcma::testing;
using doctest::Approx;

namespace {

// Its fonts have every character, as a filled square of one em.
class SystemWithFonts : public FakePlatform {
public:
    std::optional<GlyphImage> draw_glyph(const GlyphRequest& request) override {
        asked.push_back(request.code);
        const int side = static_cast<int>(request.size);
        return GlyphImage{side,
                          side,
                          std::vector<GlyphPixel>(side * side, {.opacity = 255}),
                          {0, -request.size, request.size, request.size},
                          request.size};
    }

    std::u32string asked;
};

class Typesetting {
public:
    Typesetting() { window.settle(); }

    const ImFontGlyph* glyph(Font font, char32_t code) const {
        return canvas.font(font)->FindGlyphNoFallback(static_cast<ImWchar>(code));
    }

    // Sums up the opacity of the glyph's part of the texture.
    int ink_of(Font font, char32_t code) const {
        const ImFontGlyph* found = glyph(font, code);
        if (found == nullptr) return 0;
        unsigned char* pixels = nullptr;
        int width = 0;
        int height = 0;
        ImGui::GetIO().Fonts->GetTexDataAsRGBA32(&pixels, &width, &height);
        int sum = 0;
        for (long y = std::lround(found->V0 * height); y < std::lround(found->V1 * height); ++y) {
            for (long x = std::lround(found->U0 * width); x < std::lround(found->U1 * width); ++x)
                sum += pixels[4 * (y * width + x) + 3];
        }
        return sum;
    }

    SystemWithFonts platform;
    HeadlessWindow window{platform, all_document_kinds()};
    const Canvas& canvas = window.shell().canvas();
};

std::string chinese_text(char32_t first, int count) {
    std::string text;
    for (int number = 0; number < count; ++number) append_character(text, first + number);
    return text;
}

}  // namespace

TEST_CASE("a character takes as many columns as in a terminal") {
    for (const char32_t code : std::u32string(U"a\tä\u00ADЖ→─…\u093E\uFFFD")) CHECK(columns_of(code) == 1);
    for (const char32_t code : std::u32string(U"中あ한，😀\U00020000")) CHECK(columns_of(code) == 2);
    for (const char32_t code : std::u32string(U"\u0308\u0E31\u200D\uFE0F")) CHECK(columns_of(code) == 0);
    CHECK(column_count("a\u0308中\xFF") == 4);
    CHECK(abbreviate("中文中文", 8) == "中文中文");
    CHECK(abbreviate("中文中文", 6) == "中文…");
    CHECK(abbreviate("a\u0308a\u0308a\u0308a\u0308", 3) == "a\u0308a\u0308…");
}

TEST_CASE_FIXTURE(Typesetting,
                  "the signs of our pictures and the letters of Europe need no font of the system") {
    const std::string text = "→↦…⋮×✓✗●├──│└█ẞ\u0308șțệόύ";
    for (const Font font :
         {Font::mono, Font::mono_bold, Font::mono_small, Font::sans, Font::sans_bold, Font::heading}) {
        canvas.width(text, font);
        for (std::string_view rest = text; !rest.empty(); rest.remove_prefix(first_character(rest).size))
            CHECK_MESSAGE(ink_of(font, first_character(rest).code) > 255, rest);
    }
    CHECK(platform.asked.empty());
}

TEST_CASE_FIXTURE(Typesetting, "nor do the signs that the lab shows") {
    std::string text = "ε∅Σ•→⇒₁⁰′⟨⟩⊙⊇∪∈␣⊥✓✗";
    for (const char* folder : {"lab", "course", "gui/lab"}) {
        for (const auto& entry :
             std::filesystem::recursive_directory_iterator(std::string(RCMA_ROOT "/") + folder)) {
            const std::string path = entry.path().lexically_relative(RCMA_ROOT).string();
            // The readers and the LaTeX writer also name signs that only a user's text can bring.
            const bool is_shown =
                !contains(path, "read") && !contains(path, "/syntax/") && !contains(path, "/output/");
            if (entry.is_regular_file() && is_shown) text += project_file(path);
        }
    }
    std::erase_if(text, [](char byte) { return static_cast<unsigned char>(byte) < 0x80; });
    for (const Font font : {Font::mono, Font::mono_bold, Font::sans, Font::sans_bold})
        canvas.width(text, font);
    std::string lacking;
    for (const char32_t code : platform.asked) append_character(lacking, code);
    CHECK(lacking == "");
}

TEST_CASE_FIXTURE(Typesetting, "a mono font advances by whole columns, whichever font has the glyph") {
    for (const float scale : {1.0F, 1.35F, 3.0F}) {
        window.shell().magnification().fix_scale(scale);
        window.press(plain("Escape"));
        for (const std::string text : {"abc", "中文", "a\u0308", "😀!", "↦א\uE000", "a\xFF\xE4"}) {
            for (const Lettering lettering : {Lettering::plain, Lettering::bold, Lettering::small}) {
                CHECK_MESSAGE(canvas.width(text, font_of(lettering)) ==
                                  Approx(column_count(text) * character_width(lettering)),
                              text);
            }
        }
    }
}

TEST_CASE_FIXTURE(Typesetting, "the system is asked once for each character, also beyond 16 bits") {
    canvas.width("中😀a中😀😁", Font::mono);
    canvas.width("😁中", Font::mono);
    CHECK(platform.asked == U"中😀😁");
    CHECK(ink_of(Font::mono, U'中') == 15 * 15 * 255);
}

TEST_CASE_FIXTURE(Typesetting, "text is cut and wrapped between its characters") {
    CHECK(canvas.fit("😀😁😂😃", 6.5F * character_width(), Font::mono) == "😀😁…");
    CHECK(canvas.wrap("😀😁😂 a\n中", 4.5F * character_width(), Font::mono) ==
          std::vector<std::string_view>{"😀😁", "😂 a", "中"});
    CHECK(canvas.wrap("😀😁", 1, Font::mono) == std::vector<std::string_view>{"😀", "😁"});
}

TEST_CASE_FIXTURE(Typesetting, "the source and a dialog get the glyphs that they show") {
    window.open("a.mc", "// 中");
    window.shell().ask(message_dialog("題", "文"));
    window.press(plain("x"));
    CHECK(ink_of(Font::mono, U'中') > 0);
    CHECK(ink_of(Font::sans_bold, U'題') > 0);
    CHECK(ink_of(Font::sans, U'文') > 0);
}

TEST_CASE_FIXTURE(Typesetting, "a full texture makes room for what is shown now") {
    canvas.width(chinese_text(U'一', 6000), Font::mono);
    REQUIRE(glyph(Font::mono, U'一' + 5999) == nullptr);
    window.open("a.mc", "// " + chinese_text(U'一' + 5999, 1));
    CHECK(ink_of(Font::mono, U'一' + 5999) > 0);
    CHECK(glyph(Font::mono, U'一') == nullptr);
}

TEST_CASE_FIXTURE(Typesetting, "the window comes to rest although it shows more characters than can fit") {
    window.shell().ask(message_dialog("Many", chinese_text(U'一', 6000)));
    window.app().push({.kind = Event::Kind::wheel});
    window.settle(12);
    CHECK(window.app().tick({1280, 720}, 5) > 0);
    CHECK(ink_of(Font::sans, U'一') > 0);
}
