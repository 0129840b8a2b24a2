package io.sarraf.web.page;

/** What a page's route answers. */
public sealed interface PageResponse {
    /** A template, which takes the shell and one model. */
    record Html(int status, String template, PageLayout layout, Object model) implements PageResponse {
        public Html(String template, PageLayout layout, Object model) {
            this(200, template, layout, model);
        }
    }

    /** Every form ends in one of these, so that reloading a page never sends a form again. */
    record Redirect(String location) implements PageResponse {}
}
