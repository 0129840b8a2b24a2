package io.sarraf.web.page;

/** What a page's route answers. */
public sealed interface PageResponse {
    /** A page rendered from a template, which receives the layout and one model. */
    record Html(int status, String template, PageLayout layout, Object model) implements PageResponse {
        public Html(String template, PageLayout layout, Object model) {
            this(200, template, layout, model);
        }
    }

    /** A posted form normally ends in a redirect, so that reloading the page does not send the form again. */
    record Redirect(String location) implements PageResponse {}
}
