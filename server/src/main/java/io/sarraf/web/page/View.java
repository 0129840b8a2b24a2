package io.sarraf.web.page;

/** What a page's route answers. */
public sealed interface View {
    /** A template, which takes the shell and one model. */
    record Html(int status, String template, Shell shell, Object model) implements View {
        public Html(String template, Shell shell, Object model) {
            this(200, template, shell, model);
        }
    }

    /** Every form ends in one of these, so that reloading a page never sends a form again. */
    record Redirect(String location) implements View {}
}
