import { setUpBanner } from '../preview/banner.js'

// A module runs before this event, at which the theme makes the tabs that the marks must find.
document.addEventListener('DOMContentLoaded', setUpBanner)
