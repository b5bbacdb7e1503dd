"""Programs that must do exactly what gcc's build of them does."""

from differential.compare import disagreement
from differential.generator import generate
from support import BUILD, Case, input_of, sources_in


class LikeGcc(Case):
    def test_course_programs_language_and_library(self):
        for path in sources_in("tests/like_gcc"):
            with self.subTest(path.name):
                self.assertIsNone(disagreement(BUILD, path, self.folder, input_of(path.read_text())))

    def test_generated_programs(self):
        for seed in range(100):
            with self.subTest(seed=seed):
                self.assertIsNone(disagreement(BUILD, self.write("a.c", generate(seed)), self.folder))

    def test_a_difference_is_noticed(self):
        self.assertIn(
            "status", disagreement(BUILD, self.write("a.c", "int main(void) { return sizeof(int); }"), self.folder)
        )
