/** What every workspace stands on: the open study, background work, actions, dialogs and the theme. */
package org.auscult.ui.shell;
