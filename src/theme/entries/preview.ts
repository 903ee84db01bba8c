import { setUpBanner } from '../preview/banner.js'

setUpBanner()
